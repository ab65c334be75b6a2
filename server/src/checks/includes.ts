import { NOT_FOUND } from '../model/includes';
import { TOO_DEEP } from '../model/limits';
import { folderOf, isAbsolute, isInside, isOffDisk, nameOf, resolve } from '../model/paths';
import { closest } from '../model/suggest';
import { innerSpan, type Token } from '../syntax/tree';
import { blockOf } from './blocks';
import { propose, quoted, type Finding, type Fixer, type Rule } from './rule';

function correctPath(written: Token): Fixer {
  return (site) => {
    const own = folderOf(site.entry.path);
    const folder = own === undefined ? undefined : folderOf(resolve(own, written.text));
    if (folder === undefined) return undefined;
    const name = nameOf(written.text.replaceAll('\\', '/'));
    const others = site.workspace.files.disk
      .fgdFilesIn(folder)
      .filter((path) => path !== site.entry.path);
    const match = closest(name, others.map(nameOf));
    if (match === undefined) return undefined;
    const text = written.text.slice(0, -name.length) + match;
    return propose(`Change to ${quoted(text)}`, innerSpan(written), text)(site);
  };
}

const setIncludePaths: Fixer = () => ({
  title: "Choose a folder for 'includePaths'",
  edits: [],
  safe: false,
  command: ['chooseSetting', 'includePaths'],
});

export const unresolvedInclude: Rule = {
  code: 'unresolved-include',
  severity: 'error',
  summary:
    'An included file that is missing or cannot be read. Backslashes and another letter case are accepted, as on Windows.',
  example: {
    wrong: '@include "shard.fgd"\n//- shared.fgd\n@BaseClass = Named []',
    right: '@include "shared.fgd"\n//- shared.fgd\n@BaseClass = Named []',
  },
  checkLinks({ item, include }, load, report) {
    if (isOffDisk(load.plan.root)) return;
    const path = item.node.kind === 'include' ? item.node.path : undefined;
    const problem = include?.tooDeep ? TOO_DEEP : include?.problem;
    if (!path || problem === undefined || item.faults.length > 0) return;
    const missing = problem === NOT_FOUND;
    report({
      at: path,
      severity: 'error',
      message: `The included file ${quoted(path.text)} ${problem}.`,
      advice: missing
        ? "If it is in the game's folder, add that folder to 'includePaths' in fgdconfig.json."
        : undefined,
      fixes: missing ? [correctPath(path), setIncludePaths] : [],
    });
  },
};

const removeInclude: Fixer = ({ file, offset }) => ({
  title: 'Remove the include',
  edits: [{ start: offset, end: blockOf(file, file.indexAt(offset)).end, text: '' }],
  safe: false,
});

export const skippedInclude: Rule = {
  code: 'skipped-include',
  severity: 'error',
  summary:
    "An include that the editor skips, repeats or never leaves: a loop, a second include of one file, or a path above the root file's folder.",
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
    const rootFolder = folderOf(load.plan.root) ?? '/';
    if (include.repeat === 'loop' || include.leadsBack) {
      say('leads back to this file', {
        severity: 'warning',
        reaction: ({ faults }) => faults.includeLoop,
        fixes: [removeInclude],
      });
    } else if (include.repeat) {
      say('is already included', {
        reaction: ({ faults }) => faults.repeatedInclude,
        fixes: [removeInclude],
      });
    } else if (include.foundIn === 'root folder') {
      say('is beside the root file, not beside this one', {
        reaction: ({ faults }) => faults.includeFromRoot,
      });
    } else if (isAbsolute(at.text.replaceAll('\\', '/'))) {
      say('is an absolute path', { reaction: ({ faults }) => faults.includeOutsideRoot });
    } else if (include.foundIn === 'own folder' && !isInside(include.path, rootFolder)) {
      say(`is outside the folder of ${quoted(nameOf(load.plan.root))}`, {
        reaction: ({ faults }) => faults.includeOutsideRoot,
      });
    }
  },
};
