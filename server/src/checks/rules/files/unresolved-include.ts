/** An included file that is missing or cannot be read. */
import { quoted } from '../../../base/excerpts';
import { ownerOfStockFgd } from '../../../dialects/stock-fgds';
import { NOT_FOUND } from '../../../project/includes/resolve-include';
import { TOO_DEEP } from '../../../project/limits';
import { folderOf, isOffDisk, nameOf, resolve } from '../../../project/paths';
import { closest } from '../../../base/near-spellings';
import { innerSpan, type Token } from '../../../syntax/tree';
import { propose, type Finding, type Fixer, type Rule } from '../../rule';

const fileNameIn = (written: Token): string => nameOf(written.text.replaceAll('\\', '/'));

function correctPath(written: Token): Fixer {
  return (context) => {
    const own = folderOf(context.entry.path);
    const folder = own === undefined ? undefined : folderOf(resolve(own, written.text));
    if (folder === undefined) return undefined;
    const name = fileNameIn(written);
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

/** The file works where its game is installed, so there is nothing to correct in its text. */
function missingStockFgd(path: Token, owner: string): Finding {
  const findIt: Fixer = () => ({
    title: `Find ${quoted(fileNameIn(path))} on this computer`,
    edits: [],
    safe: false,
    command: ['findGameFgd', path.text],
  });
  return {
    at: path,
    severity: 'warning',
    message: `${quoted(path.text)} is a game's own FGD, and was not found here, so what this file takes from it is not checked.`,
    advice: `It comes with ${owner.replace(/\.$/, '')}. Add its folder to 'includePaths' in fgdconfig.json.`,
    fixes: [findIt, correctPath(path)],
  };
}

function missingFile(path: Token): Finding {
  const owner = ownerOfStockFgd(fileNameIn(path));
  if (owner !== undefined) return missingStockFgd(path, owner);
  return {
    at: path,
    severity: 'error',
    message: `The included file ${quoted(path.text)} ${NOT_FOUND}.`,
    advice: "If it is in the game's folder, add that folder to 'includePaths' in fgdconfig.json.",
    fixes: [correctPath(path), setIncludePaths],
  };
}

export const unresolvedInclude: Rule = {
  code: 'unresolved-include',
  severity: 'error',
  summary:
    "An included file is missing or cannot be read. The path may use backslashes or a different letter case, as on Windows. A missing file with the name of a game's own FGD, such as `base.fgd`, `halflife2.fgd` or `Quake.fgd`, is a warning, since an add-on has no copy of it.",
  example: {
    wrong: '@include "shard.fgd"\n//- shared.fgd\n@BaseClass = Named []',
    right: '@include "shared.fgd"\n//- shared.fgd\n@BaseClass = Named []',
  },
  checkLinks({ item, include }, load, report) {
    if (isOffDisk(load.includeOrder.root)) return;
    const path = item.node.kind === 'include' ? item.node.path : undefined;
    const problem = include?.tooDeep ? TOO_DEEP : include?.problem;
    if (!path || problem === undefined || item.errors.length > 0) return;
    const message = `The included file ${quoted(path.text)} ${problem}.`;
    report(problem === NOT_FOUND ? missingFile(path) : { at: path, severity: 'error', message });
  },
};
