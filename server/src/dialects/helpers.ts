/** Every helper that is documented here. Which editor has which is in the editor's own file. */

interface HelperFacts {
  readonly summary: string;
  readonly example: string;
  /** One for each argument. Those that start with `$` name a key of the same entity. */
  readonly parameters: readonly string[];
}

type Row = [summary: string, example?: string, parameters?: string];

const LINE = 'red green blue otherKey $key otherKey $key';
const BOX = 'minX minY minZ maxX maxY maxZ';

// prettier-ignore
const ROWS: Record<string, Row> = {
  base: ['Inherits the keys, inputs and outputs of other classes.', 'Targetname, Angles', 'classes'],
  size: ["The entity's box: two corners, or one width, depth and height.", '-16 -16 0, 16 16 56', BOX],
  bbox: ['An old name for size().', '-16 -16 0, 16 16 56', BOX],
  color: ["The colour of the entity's box, from 0 to 255.", '255 128 0', 'red green blue'],
  offset: ['Moves the entity by this much when it is placed.', '0 0 24', 'x y z'],
  flags: ['How the editor treats the entity: Angle, Light, Path or EccentricFix.', 'Angle', 'words'],
  sequence: ['The animation that the model is shown in.', '2', 'index'],
  body: ['The body that the model is shown with.', '1', 'index'],
  skin: ['The skin that the model is shown with.', '1', 'index'],
  bobparms: ['Makes the model bob and spin in the 3D view.', '180 8 4', 'a b c'],
  particles: ['Previews a particle effect.'],
  model: ["The model to draw. TrenchBroom takes an expression that may read the entity's keys.", '{ "path": "props/crate.obj", "skin": skin }', 'expression'],
  studio: ['The model to draw. Empty, it takes the path from the model key.', '"models/crate.mdl"', 'path'],
  studioprop: ["Like studio(), but the box comes from the model's own bounds.", '"models/crate.mdl"', 'path'],
  editormodel: ['A model that is drawn in the editor alone.', '"models/editor/cone.vmdl"', 'path options'],
  iconsprite: ['An icon to draw in place of the box.', '"sprites/speaker.spr"', 'path'],
  sprite: ['Draws the sprite that the model key names.', '', 'path'],
  decal: ['Draws the decal that the texture key names.', '', 'expression'],
  lightprop: ['Like studio(), with the pitch reversed as for a light.', '"models/editor/spot.mdl"', 'path'],
  sphere: ['Draws a sphere whose radius is the value of a key; radius by default.', 'range', '$radius red green blue'],
  line: ['Draws a line to each entity whose otherKey equals this key.', '255 255 255, targetname, target', LINE],
  selected_line: ['Like line(), but only while the entity is selected.', '255 255 255, targetname, target', LINE],
  cylinder: ['Like line(), but as a tube with a radius at each end.', '255 255 255, targetname, start, radius', 'red green blue otherKey $key radius otherKey $key radius'],
  frustum: ['Draws the cone of view of a camera or projector.', 'fov, near, far, tint, -1', '$fov $near $far $color pitchScale'],
  lightcone: ['Draws the inner and outer cone of a spotlight.', '_inner_cone, _cone, _light', '$inner $outer $color pitchScale'],
  lightconenew: ["Draws the cone of Black Mesa's spotlights.", 'theta, phi, tint', '$theta $phi $color'],
  origin: ['A handle for a position key; origin by default.', 'pivot', '$position'],
  vecline: ['A handle for a position key, with a line to the entity.', 'end', '$position'],
  vecline_local: ["Like vecline(), in the entity's own space.", 'end, 255, 255, 0', '$position red green blue'],
  text_local: ['Draws a caption at a position key.', 'end, "End", 255, 255, 0', '$position text red green blue'],
  axis: ['Handles for the two ends of an axis key.', 'hinge', '$axis'],
  sidelist: ['Highlights the brush faces that a key lists.', 'sides', '$faces'],
  wirebox: ['Draws a box between two position keys.', 'mins, maxs', '$min $max'],
  wirebox_local: ["Like wirebox(), in the entity's own space.", 'mins, maxs', '$min $max'],
  obb: ['Like wirebox(), but turned with the entity.', 'mins, maxs', '$min $max'],
  box: ['A box with handles, which its dictionary describes.'],
  box_oriented: ['A box with handles that turns with the entity.', 'mins, maxs', '$min $max'],
  box_world_aligned: ['A box with handles that stays level with the world.', 'mins, maxs', '$min $max'],
  centered_box_oriented: ['A box around the origin, whose size is a key.', 'extent', '$size'],
  orientedwidthheight: ['Draws a rectangle from two keys.', 'width, height', '$width $height'],
  drawangles: ['Draws the direction of an angle key.'],
  drawangles_local: ["Like drawangles, in the entity's own space.", 'aim', '$angles'],
  keyframe: ['Marks the entity as one key frame of a path or rope.', '', '$name'],
  animator: ['Marks the entity as moving along key frames.'],
  light: ['Previews the entity as a light.'],
  overlay: ['Previews an overlay on the faces that the entity lists.'],
  overlay_transition: ['Previews a shoreline overlay.'],
  instance: ['Shows the map that the entity is an instance of.'],
  quadbounds: ['Stores the corners of the one textured face of the brush.'],
  sweptplayerhull: ["Draws the player's hull moving between two points."],
  worldtext: ["Draws the entity's message in the 3D view."],
  catapult: ['Draws the flight path of a catapult.'],
  halfgridsnap: ['Snaps the entity to half the grid size. It takes no parentheses.'],
  particlesystem: ['Previews the particle system that a key names.', 'effect_name', '$effect'],
  fogcontroller: ["Previews the entity's fog."],
  skycamera: ['Previews the 3D sky box from the entity.'],
  ragdoll: ["Lets the editor's physics tool simulate the entity as a ragdoll."],
  metadata: ['Settings for the tools, as a dictionary in braces.'],
  tags: ['The categories that the entity browser lists the class under.', 'Logic', 'words'],
  global: ['Marks the class as one of a kind in a map.', 'sun', 'word'],
  game_data_list: ['The list of model data that the class belongs to.', 'sounds', 'word'],
  model_archetypes: ['The kinds of model that the entity accepts.', 'static_prop_model', 'words'],
  appliesto: ['The class exists only in builds that match these tags.', 'P2, !TF2', 'tags'],
  aliasof: ['Like base(), and marks the class as another name for that one.', 'prop_dynamic', 'class'],
  autovis: ['The automatic visgroup of the class, from the top group down.', 'Logic, Timers', 'groups'],
  orderby: ['The order in which keys are shown.', 'targetname, speed', 'keys'],
  noinherit: ['Leaves out inherited members: a kind, then names.', 'keyvalue, angles', 'kind names'],
};

export const HELPERS: ReadonlyMap<string, HelperFacts> = new Map(
  Object.entries(ROWS).map(([name, [summary, example, parameters]]) => [
    name,
    { summary, example: example ?? '', parameters: parameters?.split(' ') ?? [] },
  ]),
);

/** Helpers that are written without parentheses. */
export const BARE_HELPERS: ReadonlySet<string> = new Set(['halfgridsnap', 'metadata']);

/** Helpers that say what to draw for the entity, and whether that is a flat picture. */
export const MODEL_HELPERS: ReadonlyMap<string, 'model' | 'picture'> = new Map([
  ['model', 'model'],
  ['studio', 'model'],
  ['studioprop', 'model'],
  ['editormodel', 'model'],
  ['lightprop', 'model'],
  ['sprite', 'picture'],
  ['iconsprite', 'picture'],
]);

/** The fields of the map that a model expression gives. */
const MODEL_FIELDS: ReadonlyMap<string, string> = new Map([
  ['path', 'The model file, relative to the game folder.'],
  ['skin', 'The index of the skin.'],
  ['frame', 'The index of the animation frame.'],
  ['scale', 'One number, or a string of three. An array is a list of fallbacks.'],
]);

const DECAL_FIELDS: ReadonlyMap<string, string> = new Map([['texture', 'The texture to draw.']]);

export const fieldsOf = (helper: string): ReadonlyMap<string, string> =>
  helper.toLowerCase() === 'decal' ? DECAL_FIELDS : MODEL_FIELDS;

/** Keys that an editor gives an entity whether or not the FGD declares them. */
export const IMPLICIT_KEYS: ReadonlySet<string> = new Set([
  'classname',
  'origin',
  'angle',
  'angles',
  'spawnflags',
]);

/** The fixed words that a helper takes. */
export const HELPER_WORDS: ReadonlyMap<string, readonly string[]> = new Map([
  ['flags', ['Angle', 'Light', 'Path', 'EccentricFix']],
]);
