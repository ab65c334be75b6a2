/** Every key and I/O type of any editor. Which editor has which is in the editor's own file. */

export type ValueShape =
  | 'text'
  | 'integer'
  | 'float'
  | 'boolean'
  | 'color255'
  | 'color1'
  | 'vector'
  | 'choices'
  | 'flags'
  | 'target';

interface TypeFacts {
  readonly shape: ValueShape;
  readonly summary: string;
  /** A default, as it is written. */
  readonly example: string;
  /** What to use where this type is unknown, best first. `string` is the last resort. */
  readonly nearest: readonly string[];
}

type Row = [shape: ValueShape, summary: string, example?: string, nearest?: string];

// prettier-ignore
const ROWS: Record<string, Row> = {
  string: ['text', 'Any text.', '"Hello"'],
  integer: ['integer', 'A whole number.', '100'],
  int: ['integer', 'A whole number; short for integer.', '100', 'integer'],
  float: ['float', 'A number that may have a fraction. Quotes around the default suit every editor.', '"0.5"'],
  boolean: ['boolean', 'Yes or no, stored as 1 or 0.', '1', 'bool choices integer'],
  bool: ['boolean', 'Yes or no, stored as 1 or 0.', '1', 'boolean choices integer'],
  choices: ['choices', 'One value out of a list, shown as a drop-down.', '0 = [ 0 : "Off" 1 : "On" ]'],
  flags: ['flags', 'Check boxes. The value is the sum of the ticked bits.'],
  void: ['text', 'No value is passed.'],
  ehandle: ['text', 'A reference to an entity, passed by the game.', '', 'target_destination'],
  cpp: ['text', "A value that only the game's code can supply.", '', 'void'],
  color255: ['color255', 'Red, green and blue from 0 to 255. A light adds its brightness as a fourth part.', '"255 128 0"'],
  color255alpha: ['color255', 'Red, green, blue and opacity from 0 to 255.', '"255 128 0 255"', 'color255'],
  color1: ['color1', 'Red, green and blue from 0 to 1.', '"1 0.5 0"'],
  vector: ['vector', 'Three numbers: x, y and z.', '"0 0 64"'],
  vector2d: ['text', 'Two numbers: x and y.', '"0 0"'],
  origin: ['vector', 'A position in the world.', '"0 0 0"', 'vector'],
  vecline: ['vector', 'A position, with a handle to drag and a line to the entity.', '"0 0 64"', 'vector'],
  vec_dir: ['vector', 'A direction, which turns with the entity.', '"0 0 1"', 'vector'],
  vec_local: ['vector', 'An offset from the entity, which does not turn with it.', '"0 0 16"', 'vector'],
  local_point: ['vector', "A position in the entity's own space.", '"0 0 16"', 'vector'],
  world_point: ['vector', 'A position in the world.', '"0 0 0"', 'vecline vector'],
  localaxis: ['text', "An axis in the entity's own space.", '"0 0 1"', 'vector'],
  axis: ['text', 'Two positions that give a hinge or a line.', '"0 0 0, 0 0 16"'],
  angle: ['vector', 'Pitch, yaw and roll in degrees.', '"0 90 0"'],
  angle_local: ['vector', 'Pitch, yaw and roll relative to the entity.', '"0 90 0"', 'angle'],
  angle_negative_pitch: ['float', 'A pitch with its sign reversed, as lights use it.', '"-45"', 'float'],
  angle_pitch: ['float', 'A pitch in degrees.', '"45"', 'float'],
  scale: ['text', 'The scale that the model or sprite is drawn at.', '"1"', 'float'],
  target_source: ['target', "The entity's own name, which others refer to."],
  target_destination: ['target', 'The name of another entity.', '"door_1"'],
  target_name_or_class: ['text', 'The name or the class of another entity.', '"npc_crow"', 'target_destination'],
  filterclass: ['text', 'The name of a filter entity.', '', 'target_destination'],
  npcclass: ['text', 'The name of an NPC class.'],
  pointentityclass: ['text', 'The name of a point class.'],
  node_dest: ['integer', 'The number of an AI node.', '-1', 'integer'],
  node_id: ['integer', "This AI node's own number.", '0', 'integer'],
  node_id_list: ['text', 'The numbers of several AI nodes.'],
  side: ['text', 'The number of one brush face.', '', 'sidelist'],
  sidelist: ['text', 'The numbers of brush faces, picked in the 3D view.'],
  studio: ['text', 'The path of a model, with a model browser.', '"models/crate.mdl"'],
  sprite: ['text', 'The path of a sprite.', '"sprites/glow.spr"'],
  sound: ['text', 'A sound file or a named sound, with a sound browser.', '"doors/creak.wav"'],
  soundscape: ['text', 'The name of a soundscape.'],
  decal: ['text', 'The texture of a decal.', '', 'material'],
  material: ['text', 'The path of a material, with a texture browser.', '"stone/wall01"', 'shader'],
  shader: ['text', 'The name of a texture or shader.', '', 'material'],
  texture: ['text', 'The path of a texture file.', '', 'material'],
  sky: ['text', 'The name of a sky box.', '"desert"'],
  scene: ['text', 'The path of a choreography scene.'],
  script: ['text', 'A script, or a piece of script code.'],
  scriptlist: ['text', 'The paths of script files.'],
  particlesystem: ['text', 'The name of a particle system.'],
  particle_cfg: ['text', 'A named configuration of a particle system.'],
  instance_file: ['text', 'The path of the map that an instance shows.'],
  instance_parm: ['text', 'A parameter that an instance declares.'],
  instance_variable: ['text', "A value for one of an instance's parameters."],
  text_block: ['text', 'Text of several lines.'],
  curve: ['text', 'A curve, drawn in a graph editor.'],
  remove_key: ['text', 'Takes an inherited key away from this class.'],
  tag_list: ['text', 'Any number of tags out of a list.'],
  tag_list_dynamic: ['text', 'Any number of tags, which the game lists.'],
  sequence: ['text', "One of the model's animations."],
  animgraph: ['text', 'The path of an animation graph.'],
  animgraph_enum: ['text', "A value of one of the animation graph's enumerations."],
  bodygroupchoices: ['text', "A choice for each of the model's body groups."],
  modelstatechoices: ['text', "One of the model's states."],
  materialgroup: ['text', "One of the model's skins."],
  lod_level: ['text', "One of the model's levels of detail."],
  parentattachment: ['text', "An attachment point on the parent's model."],
  model_attachment: ['text', "One of the model's attachment points."],
  model_bodygroup: ['text', "One of the model's body groups."],
  model_bone: ['text', "One of the model's bones."],
  model_breakpiece: ['text', 'A piece that the model breaks into.'],
  model_cloth_effect: ['text', "One of the model's cloth effects."],
  model_cloth_vertex_map: ['text', "One of the model's cloth vertex maps."],
  collision_property: ['text', 'A named set of collision rules.'],
  surface_properties: ['text', 'A named kind of surface.'],
  propdataname: ['text', 'A named set of prop data.'],
  gameitemclass: ['text', "One of the game's items."],
  gameunitclass: ['text', "One of the game's units."],
  npc_ability_name: ['text', 'The name of an NPC ability.'],
  panorama_image: ['text', 'The path of an interface image.'],
  'resource:': ['text', 'The path of an asset of the kind after the colon, such as resource:model.'],
  'resource_choices:': ['text', 'An asset out of a list.'],
  'array:': ['text', 'Any number of values of the type after the colon.'],
  'struct:': ['text', 'The fields of the @struct named after the colon.'],
  'kv3:': ['text', 'A KeyValues3 block of the type after the colon.'],
  'vdata_choice:': ['text', 'An entry of the .vdata file named after the colon.'],
  'subclass_choice:': ['text', 'A subclass from the .vdata file named after the colon.'],
};

export const TYPES: ReadonlyMap<string, TypeFacts> = new Map(
  Object.entries(ROWS).map(([name, [shape, summary, example, nearest]]) => [
    name,
    { shape, summary, example: example ?? '', nearest: nearest?.split(' ') ?? [] },
  ]),
);

/** The types that FGDs use most, in the order that completion lists them. */
export const COMMON_TYPES: Readonly<Record<'key' | 'io', readonly string[]>> = {
  key: `string integer float choices flags boolean target_destination target_source color255 studio
    sound sprite vector angle`.split(/\s+/),
  io: 'void string integer float bool vector color255 target_destination'.split(' '),
};

/** Types with arguments that mean the same as a plain type. */
const PLAIN_EQUIVALENTS: ReadonlyMap<string, string> = new Map([
  ['resource:model', 'studio'],
  ['resource:material', 'material'],
  ['resource:particle', 'particlesystem'],
]);

/** The name that the tables list a written type under: `Resource:model` is `resource:`. */
export function typeName(written: string | undefined): string {
  if (written === undefined) return '';
  if (TYPES.has(written)) return written;
  const lower = written.toLowerCase();
  const colon = lower.indexOf(':');
  // Hammer 4 reads a leading star as `report`.
  return lower.slice(lower.startsWith('*') ? 1 : 0, colon < 0 ? undefined : colon + 1);
}

export function valueShapeOf(written: string | undefined): ValueShape {
  return TYPES.get(typeName(written))?.shape ?? 'text';
}

/** The closest type that an editor knows. */
export function nearestType(written: string, known: ReadonlySet<string>): string {
  const name = typeName(written);
  if (known.has(name)) return name;
  const plain = PLAIN_EQUIVALENTS.get(written.toLowerCase()) ?? name;
  return [plain, ...(TYPES.get(plain)?.nearest ?? [])].find((type) => known.has(type)) ?? 'string';
}
