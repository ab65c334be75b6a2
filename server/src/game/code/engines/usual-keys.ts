/** The keys that a game's code does not show, because its engine or its compiler reads them. */
import type { MemberDescription } from '../../classes/description';

/** What decides which of them a class gets. */
export interface Traits {
  readonly name: string;
  readonly isBrush: boolean;
  readonly isSeen: boolean;
  readonly isMonster: boolean;
}

function keys(
  source: string | undefined,
  ...rows: readonly (readonly [name: string, type: string, label: string, value?: string])[]
): MemberDescription[] {
  return rows.map(([name, type, label, value]) => ({
    kind: 'key',
    name,
    type,
    label,
    default: value,
    source,
  }));
}

const NAME = keys('Targetname', ['targetname', 'target_source', 'Name']);
const TARGET = keys('Target', ['target', 'target_destination', 'Target']);
const ANGLE = keys('Angle', ['angle', 'integer', 'Direction']);
const ANGLES = keys('Angles', ['angles', 'angle', 'Pitch yaw roll', '0 0 0']);
const RENDER = keys(
  'RenderFields',
  ['rendermode', 'integer', 'Render mode', '0'],
  ['renderamt', 'integer', 'Render amount'],
  ['rendercolor', 'color255', 'Render colour', '0 0 0'],
  ['renderfx', 'integer', 'Render effect', '0'],
);
const QUAKE_LIGHT = keys(
  'Light',
  ['light', 'integer', 'Brightness', '300'],
  ['_color', 'string', 'Colour'],
);
const VALVE_LIGHT = keys('Light', [
  '_light',
  'color255',
  'Colour and brightness',
  '255 255 255 200',
]);
const BRUSH_LIGHT = keys('Minlight', ['_minlight', 'string', 'Least light']);
const WORLD = keys(undefined, ['message', 'string', 'Title of the map']);

/** Whatever follows the path reads its keys. */
export const isPathNode = (className: string): boolean => className.startsWith('path_');
const isLight = ({ name }: Traits): boolean => /^light(?:_|$)/.test(name);
/** The game finds these by their name, and puts something there that faces their way. */
const isSpot = ({ name, isBrush }: Traits): boolean =>
  !isBrush && /^(?:info|path|point)_/.test(name);

/** Those that differ between the engines. */
export interface UsualKeys {
  /** The key by which its editors turn an entity. */
  readonly direction: readonly MemberDescription[];
  readonly render: readonly MemberDescription[];
  readonly light: readonly MemberDescription[];
  /** Where the editors have a key of another name for one of the code's. */
  readonly renamed: ReadonlyMap<string, string>;
}

export const QUAKE_KEYS: UsualKeys = {
  direction: ANGLE,
  render: [],
  light: QUAKE_LIGHT,
  renamed: new Map([['angles', 'angle']]),
};

export const VALVE_KEYS: UsualKeys = {
  direction: ANGLES,
  render: RENDER,
  light: VALVE_LIGHT,
  renamed: new Map(),
};

/** GoldSrc's engine draws by these, so they are not in a game's code. Each list counts from 0. */
const RENDER_CHOICES = new Map([
  ['rendermode', 'Normal, Colour, Texture, Glow, Solid, Additive'],
  [
    'renderfx',
    `Normal, Slow pulse, Fast pulse, Slow wide pulse, Fast wide pulse, Slow fade, Fast fade, Slowly solid,
    Quickly solid, Slow strobe, Fast strobe, Faster strobe, Slow flicker, Fast flicker, Constant glow, Distort,
    Hologram, Dead player, Explode, Glow shell`,
  ],
]);

export const GOLDSRC_KEYS: UsualKeys = {
  ...VALVE_KEYS,
  render: RENDER.map((key) => {
    const captions = RENDER_CHOICES.get(key.name)?.split(/,\s+/);
    const choices = captions?.map((caption, value) => ({ value: String(value), caption }));
    return choices ? { ...key, choices } : key;
  }),
};

export function usualKeysFor(
  usual: UsualKeys,
  traits: Traits,
  readsRenderKeys: boolean,
): MemberDescription[] {
  const { name, isBrush, isSeen } = traits;
  if (name === 'worldspawn') return WORLD;
  const faces = !isBrush && (isSeen || isSpot(traits));
  return [
    ...NAME,
    ...(isPathNode(name) ? TARGET : []),
    ...(faces ? usual.direction : []),
    ...(isSeen || readsRenderKeys ? usual.render : []),
    ...(isSeen && isBrush ? BRUSH_LIGHT : []),
    ...(isLight(traits) ? usual.light : []),
  ];
}

/** These mean the same in every game, so they are written one way and shared. */
export const WELL_KNOWN: ReadonlyMap<string, MemberDescription> = new Map(
  [
    ...NAME,
    ...ANGLE,
    ...ANGLES,
    ...RENDER,
    ...TARGET,
    ...keys('Message', ['message', 'string', 'Message']),
    ...keys('Killtarget', ['killtarget', 'target_destination', 'Target to remove']),
  ].map((key) => [key.name, key]),
);

export const FLAGS_BASE = 'Appearflags';
/** The bases that every FGD has. Authors expect each to mean one thing. */
const USUAL_BASES: ReadonlySet<string> = new Set([
  FLAGS_BASE,
  ...[...WELL_KNOWN.values(), ...QUAKE_LIGHT, ...BRUSH_LIGHT].flatMap(({ source }) => source ?? []),
]);

export const isUsualBase = (name: string): boolean => USUAL_BASES.has(name);
