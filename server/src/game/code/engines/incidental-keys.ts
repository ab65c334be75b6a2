/** The keys that an engine's general code takes for every entity, and that few classes have a use for. */
import { anyOf, type IncidentalKeyTest } from './engine';
import type { Traits } from './usual-keys';

/** A monster or an item, which fires its targets but is no relay. */
const isActor = ({ isSeen, isBrush }: Traits): boolean => isSeen && !isBrush;

const OF_PLAYERS = anyOf('team invincible_sound ammo_(?:shells|nails|rockets|cells)');

export const isIncidentalInQuake: IncidentalKeyTest = ({ name }, traits) =>
  OF_PLAYERS.test(name) || (isActor(traits) && /^(?:message|delay)$/.test(name));

/** One function spawns every item, and so leads to the code of them all. */
export const isIncidentalInQuake2: IncidentalKeyTest = ({ name }, traits) =>
  isActor(traits) && !traits.isMonster && /^(?:count|style|item)$/.test(name);

export const isIncidentalInGoldSrc: IncidentalKeyTest = ({ name, owner }) =>
  owner === 'CBaseEntity' && /^(?:health|globalname)$/.test(name);

/** Their tables mostly hold the state for a saved game, under a key's name. */
const SOURCE_BASES = anyOf('CBase(?:Entity|Animating|Flex|Toggle|CombatCharacter|Prop)');
const OF_NPCS = anyOf('ResponseContext damagefilter physdamagescale target');
const OF_PROPS = anyOf(
  'model skin fade(?:mindist|maxdist|scale) modelscale LightingOrigin globalname',
);

function suitsSourceClass(key: string, { name, isBrush, isSeen, isMonster }: Traits): boolean {
  if (/^disable(?:receive)?shadows$/.test(key)) return isSeen;
  if (isMonster) return OF_NPCS.test(key);
  if (key === 'parentname') return isBrush || isSeen || name.startsWith('env_');
  return name.startsWith('prop_') && OF_PROPS.test(key);
}

export const isIncidentalInSource: IncidentalKeyTest = ({ name, owner }, traits) =>
  name === 'additionalequipment' || (SOURCE_BASES.test(owner) && !suitsSourceClass(name, traits));
