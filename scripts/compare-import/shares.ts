/** The measures of the comparison. A class's own members are those in its body, and it has those of its bases too. */
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { bitsOf } from '../../server/src/game/classes/description';
import type { GameCode } from '../../server/src/game/code/game-code';
import type { Workspace } from '../../server/src/game/workspace';
import type { ResolvedMember } from '../../server/src/model/classes/members';
import type { ResolvedClass } from '../../server/src/model/classes/resolved-class';
import type { Option } from '../../server/src/syntax/tree';

export interface Share {
  readonly measure: string;
  readonly results: readonly boolean[];
}

const FLAGS = 'spawnflags';

/** The editors turn `angle` and `angles` into each other. */
function keysIn(members: Iterable<ResolvedMember>): string[] {
  return [...members]
    .flatMap(({ node }) =>
      node.kind === 'key' ? node.name.text.toLowerCase().replace(/^angles$/, 'angle') : [],
    )
    .filter((name) => name !== FLAGS);
}

const bitOf = ({ value }: Option): number => Number(value.text);
const allBits = (resolved: ResolvedClass): number[] =>
  resolved.key(FLAGS)?.options.map(({ node }) => bitOf(node)) ?? [];

function ownFlags({ written }: ResolvedClass): Option[] {
  return written
    .flatMap(({ node }) =>
      node.name.text.toLowerCase() === FLAGS ? (node.list?.options ?? []) : [],
    )
    .filter((option) => bitOf(option) > 0);
}

function ownKeysIn(one: ResolvedClass, other: ResolvedClass): boolean[] {
  const keys = new Set(keysIn(other.members.values()));
  return keysIn(one.written).map((name) => keys.has(name));
}

export function sharesOf(
  theirs: readonly ResolvedClass[],
  ours: readonly ResolvedClass[],
): Share[] {
  const byName = new Map(ours.map((resolved) => [resolved.name, resolved]));
  const pairs = theirs.flatMap((their) => {
    const our = byName.get(their.name);
    return our ? { their, our } : [];
  });
  return [
    { measure: 'Their classes that we write', results: theirs.map(({ name }) => byName.has(name)) },
    {
      measure: 'Of those, with the right kind',
      results: pairs.map(({ their, our }) => their.role === our.role),
    },
    {
      measure: "Their classes' own keys that we find",
      results: pairs.flatMap(({ their, our }) => ownKeysIn(their, our)),
    },
    {
      measure: "Our classes' own keys that they have too",
      results: pairs.flatMap(({ their, our }) => ownKeysIn(our, their)),
    },
    {
      measure: "Their classes' own flag bits that we find",
      results: pairs.flatMap(({ their, our }) =>
        ownFlags(their).map((flag) => allBits(our).includes(bitOf(flag))),
      ),
    },
  ];
}

/** Moves each of a linked class's own flags in turn to the lowest bit that the class lacks, in memory only. */
export function movedFlagsFound(
  workspace: Workspace,
  path: string,
  theirs: readonly ResolvedClass[],
  code: GameCode,
): Share {
  const file = workspace.files.get(path);
  const moves = theirs
    .filter((their) => their.path === path && code.linksOf(their.name).length > 0)
    .flatMap((their) => {
      const taken = [...allBits(their), ...code.conventions.commonFlags.keys()];
      const unused = String(bitsOf(-1).find((bit) => !taken.includes(bit)));
      return ownFlags(their).map(({ value }) => {
        const { start } = workspace.placeOf(their, value).range;
        return { line: start.line, start: file?.offsetAt(start) ?? 0, old: value.text, unused };
      });
    });
  workspace.open(path, file?.text ?? '');
  const results = moves.map(({ line, start, old, unused }) => {
    workspace.edit(path, { start, end: start + old.length, text: unused });
    const isFound = diagnose(workspace, path).some(
      (found) => found.code === 'game-flag' && found.range.start.line === line,
    );
    workspace.edit(path, { start, end: start + unused.length, text: old });
    return isFound;
  });
  return { measure: 'A flag moved to an unused bit gets game-flag', results };
}
