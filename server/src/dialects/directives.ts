/** Every class kind, directive and modifier. Which editor has which is in the editor's own file. */

/** `patch` adds to a class declared elsewhere; `data` describes something that is not an entity. */
export type ClassRole = 'base' | 'point' | 'solid' | 'patch' | 'data';

interface DirectiveFacts {
  readonly spelling: string;
  readonly summary: string;
  readonly example: string;
  readonly role?: ClassRole;
}

// prettier-ignore
const CLASS_KINDS: [spelling: string, role: ClassRole, summary: string][] = [
  ['@BaseClass', 'base', 'Members for other classes to inherit. It cannot be placed in a map.'],
  ['@PointClass', 'point', 'An entity that is placed at one point.'],
  ['@SolidClass', 'solid', 'An entity that is made of brushes.'],
  ['@NPCClass', 'point', 'A point entity that npcclass keys can pick.'],
  ['@FilterClass', 'point', 'A point entity that filterclass keys can pick.'],
  ['@KeyFrameClass', 'point', 'A point entity that is one key frame of a path or rope.'],
  ['@MoveClass', 'point', 'A point entity that starts a chain of key frames.'],
  ['@PathClass', 'point', 'A path that is drawn with the path tool.'],
  ['@PathNodeClass', 'point', 'One node of a path.'],
  ['@CableClass', 'point', 'A path that is drawn as a cable.'],
  ['@OverrideClass', 'patch', 'Adds keys or metadata to a class declared elsewhere.'],
  ['@ExtendClass', 'patch', 'Adds helpers and keys to a class declared elsewhere.'],
  ['@struct', 'data', 'A group of fields, used through the type struct:name.'],
  ['@VData', 'data', 'The fields of an entry in a .vdata file.'],
  ['@VDataDerived', 'data', 'A variant of a .vdata entry.'],
  ['@ModelGameData', 'data', 'Game data that a model can carry.'],
  ['@ModelAnimEvent', 'data', 'An event that an animation can fire.'],
  ['@ModelBreakCommand', 'data', 'A command that runs when a model breaks.'],
];

// prettier-ignore
const OTHERS: [example: string, summary: string][] = [
  ['@include "base.fgd"', 'Loads another FGD at this point.'],
  ['@mapsize(-16384, 16384)', 'The lowest and highest coordinate of a map.'],
  ['@MaterialExclusion [ "debug" ]', 'Folders that the texture browser leaves out.'],
  ['@AutoVisGroup = "World" [ "Lamps" [ "light" ] ]', 'Groups of classes that can be hidden together.'],
  ['@Main = [ palette : "gfx/palette.lmp" ]', 'Settings of an older editor. TrenchBroom skips them.'],
  ['@version(7)', 'The Hammer++ build that the file belongs to.'],
  ['@snippet desc Speed = "Units a second."', 'Text, a list or members to reuse with #snippet.'],
  ['@colorvar warm = 255 200 120', 'A named colour.'],
  ['@exclude old_thing', 'Removes a class that was loaded earlier.'],
  ['@EntityGroup "Traps" { start_expanded = true }', 'A group in the entity tool.'],
  ['@VisGroupFilter { filter_type = "entityTag" tag = "Logic" group = "Logic" }', 'An automatic visgroup.'],
  ['@gridnav(64, 32, 32, 16384)', 'The settings of the navigation grid.'],
  ['@helpinfo("light", "light.txt")', 'A help file for a class.'],
];

const FACTS: DirectiveFacts[] = [
  ...CLASS_KINDS.map(([spelling, role, summary]) => ({
    spelling,
    role,
    summary,
    example: `${spelling} = name : "Description" []`,
  })),
  ...OTHERS.map(([example, summary]) => ({
    spelling: example.replace(/[ (].*/, ''),
    summary,
    example,
  })),
];

export const DIRECTIVES: ReadonlyMap<string, DirectiveFacts> = new Map(
  FACTS.map((facts) => [facts.spelling.toLowerCase(), facts]),
);

/** A kind that nobody knows is taken for a point class. */
export function roleOf(keyword: string): ClassRole {
  return DIRECTIVES.get(keyword.toLowerCase())?.role ?? 'point';
}

export const MODIFIERS: ReadonlyMap<string, string> = new Map([
  ['readonly', 'The editor shows the key but does not let the mapper change it.'],
  ['report', 'The key is shown in the entity report.'],
  ['editor', 'The key is for the editor alone; the game does not read it.'],
]);
