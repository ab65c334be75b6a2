/** A numeric key in which the maps hold a vector or text. */
import { countOf } from '../../../base/english';
import { quoted } from '../../../base/excerpts';
import { append, NONE } from '../../../base/lists';
import type { Dialect } from '../../../dialects/dialect';
import { nearestType, typeName } from '../../../dialects/types';
import type { GameMaps, Tally } from '../../../game/maps/game-maps';
import type { Entry } from '../../../model/load/entry';
import { membersOf, type Member } from '../../../syntax/tree';
import { changeType } from '../../fixes/change-type';
import type { Finding, Rule } from '../../rule';
import { gameProblems } from './game-scope';
import { checkAgainstMaps, inMap, type MapFinding } from './map-scope';

/** The other numeric types have a control of their own, and some also take three angles. */
const NUMBER_TYPES = ['integer', 'int', 'float'];
const VECTOR = /^\s*[-+.\de]+(?:\s+[-+.\de]+){2}\s*$/i;

function findingFor(
  entry: Entry,
  index: number,
  tallies: readonly Tally[],
  dialect: Dialect,
  maps: GameMaps,
): MapFinding[] {
  const first = tallies[0]?.first;
  if (!first) return [];
  const count = tallies.reduce((sum, tally) => sum + tally.count, 0);
  const isVector = VECTOR.test(first.pair.value);
  const holds = `${countOf(count, 'map entity')} ${count === 1 ? 'holds' : 'hold'} ${isVector ? 'a vector' : 'text'} in it`;
  const example = `${count === 1 ? ':' : ', such as'} ${quoted(first.pair.value)} in ${maps.describe(first)}`;
  const inGame = inMap(first, 'The map has it here.');
  const now = (): Finding | undefined => {
    const member = membersOf(entry.item)[index];
    if (!member?.type) return undefined;
    return {
      at: member.type,
      severity: 'warning',
      message: `The key ${quoted(member.name.text)} has the type ${quoted(member.type.text)}, but ${holds}${example}.`,
      inGame,
      fixes: [
        changeType(
          member,
          member.type,
          nearestType(isVector ? 'vector' : 'string', dialect.keyTypes.known),
        ),
      ],
    };
  };
  return [{ entry, now }];
}

const checkValues = checkAgainstMaps(({ load, maps, entities }) => {
  const byDeclaration = new Map<Member, Tally[]>();
  for (const [name, { resolved }] of entities) {
    for (const [key, tally] of maps.texts.get(name) ?? []) {
      const node = resolved.key(key)?.node;
      if (node && NUMBER_TYPES.includes(typeName(node.type?.text)))
        append(byDeclaration, node, tally);
    }
  }
  if (byDeclaration.size === 0) return [];
  return load.entries.flatMap((entry) =>
    membersOf(entry.item).flatMap((member, index) =>
      findingFor(entry, index, byDeclaration.get(member) ?? NONE, load.dialect, maps),
    ),
  );
});

const reportProblems = gameProblems('maps');
const example = (type: string): string =>
  `@PointClass = misc_fan [ wind(${type}) : "Wind" ]\n//- mill.map\n{\n"classname" "misc_fan"\n"wind" "0 0 8"\n}`;

export const mapValue: Rule = {
  code: 'map-value',
  severity: 'warning',
  summary:
    'The maps hold a vector or text in a key whose type is a number. Usually the type is wrong, and sometimes a map. A map that cannot be read is reported under this code too. This rule needs the setting `game.maps`.',
  example: { game: { maps: ['.'] }, wrong: example('integer'), right: example('string') },
  checkFile(context, report) {
    reportProblems(context, report);
    checkValues(context, report);
  },
};
