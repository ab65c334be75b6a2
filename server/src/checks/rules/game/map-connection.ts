/** A connection in a map that names an input or an output which the FGD lacks. */
import { countOf, someOf } from '../../../base/english';
import { quoted } from '../../../base/excerpts';
import { append } from '../../../base/lists';
import { SpellingIndex } from '../../../base/near-spellings';
import type { ConnectionTally, GameMaps } from '../../../game/maps/game-maps';
import type { MapUse } from '../../../game/maps/map-entity';
import { nameId } from '../../../model/classes/members';
import type { ResolvedClass } from '../../../model/classes/resolved-class';
import type { Entry } from '../../../model/load/entry';
import { isClass } from '../../../syntax/tree';
import type { Finding, Rule } from '../../rule';
import { checkAgainstMaps, inMap, type MapFinding, type MapScope } from './map-scope';

const MAX_NAMED = 5;

/** One missing name, with all the classes that lack it. */
interface Gap {
  readonly kind: ConnectionTally['kind'];
  readonly name: string;
  readonly first: MapUse;
  readonly classes: Set<ResolvedClass>;
  readonly entry: Entry;
  count: number;
}

function namesOf({ members }: ResolvedClass, kind: Gap['kind']): string[] {
  return [...members.values()].flatMap(({ node }) => (node.kind === kind ? node.name.text : []));
}

function gapsIn({ maps, entities }: MapScope): Gap[] {
  const gaps = new Map<string, Gap>();
  for (const { kind, name, classes, first, count } of maps.connections.values()) {
    const known = classes.flatMap((className) => entities.get(className) ?? []);
    const has = ({ resolved }: { resolved: ResolvedClass }): boolean =>
      resolved.members.has(nameId(kind, name, resolved.dialect)) ||
      namesOf(resolved, kind).some((own) => own.toLowerCase() === name.toLowerCase());
    // Entities of several classes may share a name, so that each takes its own inputs.
    if (!known[0] || known.length < classes.length || known.some(has)) continue;
    const id = `${kind} ${name.toLowerCase()}`;
    const gap = gaps.get(id) ?? {
      kind,
      name,
      first,
      classes: new Set(),
      entry: known[0].entry,
      count: 0,
    };
    gap.count += count;
    for (const { resolved } of known) gap.classes.add(resolved);
    gaps.set(id, gap);
  }
  return [...gaps.values()];
}

function describeGap({ kind, name, first, classes, count }: Gap, maps: GameMaps): string {
  const [own, ...others] = classes;
  const who = others.length > 0 ? ` and ${countOf(others.length, 'other class')} have` : ' has';
  const uses = `${countOf(count, 'connection')} ${count === 1 ? 'uses it, in' : 'use it, first in'} ${maps.describe(first)}`;
  const match = own && new SpellingIndex(namesOf(own, kind)).nearest(name);
  return `${quoted(own?.name ?? '')}${who} no ${kind} ${quoted(name)}, but ${uses}.${match === undefined ? '' : ` Did you mean ${quoted(match)}?`}`;
}

function findingFor(entry: Entry, gaps: readonly Gap[], maps: GameMaps): MapFinding {
  const named = gaps.slice(0, MAX_NAMED);
  const rest = gaps.slice(MAX_NAMED).map(({ name }) => quoted(name));
  const message =
    named.map((gap) => describeGap(gap, maps)).join(' ') +
    (rest.length > 0 ? ` It also lacks ${someOf(rest, 20)}.` : '');
  const inGame = named.flatMap(({ first, name }) =>
    inMap(first, `The map names ${quoted(name)} here.`),
  );
  const now = (): Finding | undefined => {
    const at = isClass(entry.item) ? entry.item.node.name : undefined;
    return at && { at, severity: 'warning', message, inGame };
  };
  return { entry, now };
}

const example = (input: string): string =>
  `@PointClass = env_bell\n[\n    input ${input}(void)\n    output OnRung(void)\n]\n//- tower.vmf\nentity\n{\n    "classname" "env_bell"\n    connections { "OnRung" "!self,Toll,,1,-1" }\n}`;

export const mapConnection: Rule = {
  code: 'map-connection',
  severity: 'warning',
  summary:
    "A connection in a map names an input that its target's class lacks, or an output that its own class lacks. Either the FGD or the map may be the one to change. A name that several classes lack is reported once. This rule needs the setting `game.maps`.",
  example: {
    target: 'hammer4',
    game: { maps: ['.'] },
    wrong: example('Tolll'),
    right: example('Toll'),
  },
  checkFile: checkAgainstMaps((scope) => {
    if (scope.load.dialect.ioTypes.known.size === 0) return [];
    const byClass = new Map<Entry, Gap[]>();
    for (const gap of gapsIn(scope)) append(byClass, gap.entry, gap);
    return [...byClass].map(([entry, gaps]) => findingFor(entry, gaps, scope.maps));
  }),
};
