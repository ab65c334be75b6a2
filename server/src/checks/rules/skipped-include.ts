/** An include that is found, and that the editor still does not read as the author expects. */
import { folderOf, isAbsolute, isInside, nameOf } from '../../project/paths';
import { blockOf } from '../move-items';
import { quoted, type Finding, type Fixer, type Rule } from '../rule';

const removeInclude: Fixer = ({ file, offset }) => ({
  title: 'Remove the include',
  edits: [{ start: offset, end: blockOf(file, file.indexAt(offset)).end, text: '' }],
  safe: false,
});

export const skippedInclude: Rule = {
  code: 'skipped-include',
  severity: 'error',
  summary:
    "The editor skips an include, reads it twice or never finishes it. This happens with a loop of includes, a second include of the same file, or a path outside the root file's folder.",
  example: {
    target: 'trenchbroom',
    wrong: '@include "shared.fgd"\n@include "shared.fgd"\n//- shared.fgd\n@BaseClass = Named []',
    right: '@include "shared.fgd"\n//- shared.fgd\n@BaseClass = Named []',
  },
  checkLinks({ item, include }, load, report) {
    const at = item.node.kind === 'include' ? item.node.path : undefined;
    if (!at || include?.path === undefined) return;
    const say = (what: string, rest: Omit<Finding, 'at' | 'message'>): void => {
      report({ at, message: `${quoted(at.text)} ${what}.`, ...rest });
    };
    const rootFolder = folderOf(load.includeOrder.root) ?? '/';
    if (include.repeat === 'loop' || include.leadsBack) {
      say('includes this file again, which forms a loop', {
        severity: 'warning',
        reaction: ({ mistakes }) => mistakes.includeLoop,
        fixes: [removeInclude],
      });
    } else if (include.repeat) {
      say('is already included', {
        reaction: ({ mistakes }) => mistakes.repeatedInclude,
        fixes: [removeInclude],
      });
    } else if (include.foundIn === 'root folder') {
      say('is beside the root file, not beside this one', {
        reaction: ({ mistakes }) => mistakes.includeFromRoot,
      });
    } else if (isAbsolute(at.text.replaceAll('\\', '/'))) {
      say('is an absolute path', { reaction: ({ mistakes }) => mistakes.includeOutsideRoot });
    } else if (include.foundIn === 'own folder' && !isInside(include.path, rootFolder)) {
      say(`is outside the folder of ${quoted(nameOf(load.includeOrder.root))}`, {
        reaction: ({ mistakes }) => mistakes.includeOutsideRoot,
      });
    }
  },
};
