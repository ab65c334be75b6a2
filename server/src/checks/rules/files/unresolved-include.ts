/** An included file that is missing or cannot be read. */
import { NOT_FOUND } from '../../../project/includes/resolve-include';
import { TOO_DEEP } from '../../../project/limits';
import { folderOf, isOffDisk, nameOf, resolve } from '../../../project/paths';
import { closest } from '../../../base/near-spellings';
import { innerSpan, type Token } from '../../../syntax/tree';
import { propose, quoted, type Fixer, type Rule } from '../../rule';

function correctPath(written: Token): Fixer {
  return (context) => {
    const own = folderOf(context.entry.path);
    const folder = own === undefined ? undefined : folderOf(resolve(own, written.text));
    if (folder === undefined) return undefined;
    const name = nameOf(written.text.replaceAll('\\', '/'));
    const others = context.workspace.files.disk
      .fgdFilesIn(folder)
      .filter((path) => path !== context.entry.path);
    const match = closest(name, others.map(nameOf));
    if (match === undefined) return undefined;
    const text = written.text.slice(0, -name.length) + match;
    return propose(`Change to ${quoted(text)}`, innerSpan(written), text)(context);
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
    'An included file is missing or cannot be read. The path may use backslashes or a different letter case, as on Windows.',
  example: {
    wrong: '@include "shard.fgd"\n//- shared.fgd\n@BaseClass = Named []',
    right: '@include "shared.fgd"\n//- shared.fgd\n@BaseClass = Named []',
  },
  checkLinks({ item, include }, load, report) {
    if (isOffDisk(load.includeOrder.root)) return;
    const path = item.node.kind === 'include' ? item.node.path : undefined;
    const problem = include?.tooDeep ? TOO_DEEP : include?.problem;
    if (!path || problem === undefined || item.errors.length > 0) return;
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
