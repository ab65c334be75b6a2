/** An include that is found, and that the editor still does not read as the author expects. */
import { quoted } from '../../../base/excerpts';
import type { Entry } from '../../../model/load/entry';
import { standingAt } from '../../../model/load/links';
import type { Load } from '../../../model/load/load';
import { folderOf, isAbsolute, isInside, nameOf } from '../../../project/paths';
import { removeItem } from '../../fixes/move-items';
import { declaredAt, type Finding, type Rule } from '../../rule';

const removeInclude = removeItem('Remove the include');

/** A class before this include that loses its place, because the include reads the original again. */
function undoneBy(load: Load, include: Entry): Entry | undefined {
  if (load.rereads.size === 0) return undefined;
  const own = load.byPath.get(include.path) ?? [];
  const isFollowed = include.include?.repeat === undefined;
  const end = own[own.indexOf(include) + 1]?.order ?? (isFollowed ? Infinity : include.order + 1);
  for (const namesakes of load.allNamed()) {
    if (namesakes.length < 2) continue;
    const undone = namesakes.find(
      (entry) =>
        entry.order < include.order &&
        standingAt(load, entry, include.order) === entry &&
        standingAt(load, entry, end).order < entry.order,
    );
    if (undone) return undone;
  }
  return undefined;
}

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
  checkLinks(entry, load, report) {
    const { item, include } = entry;
    const at = item.node.kind === 'include' ? item.node.path : undefined;
    if (!at || include?.path === undefined) return;
    const say = (what: string, rest: Omit<Finding, 'at' | 'message'>): void => {
      report({ at, message: `${quoted(at.text)} ${what}.`, ...rest });
    };
    const undone = undoneBy(load, entry);
    const rootFolder = folderOf(load.includeOrder.root) ?? '/';
    if (include.repeat === 'loop' || include.leadsBack) {
      say('includes this file again, which forms a loop', {
        severity: 'warning',
        reaction: ({ mistakes }) => mistakes.includeLoop,
        fixes: [removeInclude],
      });
    } else if (undone) {
      const cause = include.repeat
        ? 'is read a second time'
        : 'includes a file that is read a second time';
      report({
        at,
        severity: 'warning',
        message: (where) =>
          `${quoted(at.text)} ${cause}, which undoes the redefinition of ${quoted(undone.name ?? '')} ${where}.`,
        advice: include.repeat
          ? 'Remove this include.'
          : 'Put this include before that redefinition.',
        related: [declaredAt(undone, 'This redefinition is undone.')],
        fixes: [include.repeat && removeInclude],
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
    } else if (include.foundIn === 'game folder') {
      say('is in another folder of the game', {
        reaction: ({ mistakes }) => mistakes.includeFromGame,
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
