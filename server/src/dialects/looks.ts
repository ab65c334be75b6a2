/** Which keys of an entity an editor obeys when it draws the entity, and which helpers it draws around it. */

/** How the value of one key turns a model. */
export interface Turning {
  readonly key: string;
  /**
   * `angles`: pitch, yaw and roll, where a positive pitch looks down. `yaw`: one number.
   * `yaw or vertical`: the same, but -1 looks up and -2 down. `aim`: yaw, pitch upwards, and roll.
   */
  readonly form: 'angles' | 'yaw' | 'yaw or vertical' | 'aim';
}

/** In each list, the first key that has a value counts. */
export interface LookKeys {
  readonly skin?: readonly string[];
  readonly body?: readonly string[];
  readonly sequence?: readonly string[];
  readonly sequenceName?: readonly string[];
  readonly modelScale?: readonly string[];
  readonly spriteColor?: readonly string[];
  readonly iconColor?: readonly string[];
  readonly turning: readonly Turning[];
  /** For a class whose name starts with "light", if that differs. */
  readonly lightTurning?: readonly Turning[];
  /** Replaces the pitch of the angles. */
  readonly pitch?: readonly string[];
  /** In a model of this format, a positive pitch of the angles looks up, as it does in its game. */
  readonly pitchesUp?: string;
}

const ANGLES: Turning = { key: 'angles', form: 'angles' };
const ANGLE: Turning = { key: 'angle', form: 'yaw or vertical' };

export const HAMMER3_LOOKS: LookKeys = {
  skin: ['skin'],
  body: ['body'],
  sequence: ['sequence'],
  spriteColor: ['rendercolor', '_light'],
  iconColor: ['_light'],
  turning: [ANGLES, ANGLE],
  pitch: ['pitch'],
};

export const JACK_LOOKS: LookKeys = { ...HAMMER3_LOOKS, modelScale: ['scale'] };

/** Builds differ. This is what the later ones do. */
export const HAMMER4_LOOKS: LookKeys = {
  ...HAMMER3_LOOKS,
  sequenceName: ['defaultanim'],
  modelScale: ['modelscale', 'uniformscale'],
};

/** All else comes from the model's expression. */
export const TRENCHBROOM_LOOKS: LookKeys = {
  turning: [ANGLES, { key: 'mangle', form: 'angles' }, ANGLE],
  lightTurning: [{ key: 'mangle', form: 'aim' }, ANGLES, { key: 'angle', form: 'yaw' }],
  pitchesUp: 'Quake MDL',
};

/** Every editor scales a sprite by it. */
export const SPRITE_SCALE = ['scale'];

/** Its model points the other way up, as a light's pitch does. */
export const REVERSES_PITCH = 'lightprop';

interface GuideFacts {
  readonly shape: 'sphere' | 'box' | 'line';
  /** The key that it reads if it names none. */
  readonly usualKey?: string;
  /** It turns with the entity. */
  readonly turns?: boolean;
}

/** The helpers that draw a simple shape from the entity's own keys. */
export const GUIDES: ReadonlyMap<string, GuideFacts> = new Map<string, GuideFacts>([
  ['sphere', { shape: 'sphere', usualKey: 'radius' }],
  ['wirebox', { shape: 'box' }],
  ['box_world_aligned', { shape: 'box' }],
  ['obb', { shape: 'box', turns: true }],
  ['box_oriented', { shape: 'box', turns: true }],
  ['wirebox_local', { shape: 'box', turns: true }],
  ['vecline', { shape: 'line' }],
  ['vecline_local', { shape: 'line', turns: true }],
]);
