/** What the VS Code client and the server say to each other beyond the standard protocol. */
import type { Diagnostic, TextEdit } from 'vscode-languageserver-types';
import type { Entity, EntityRequest, Location } from './entity';
import type { Gallery, Mark, ReviewRequest } from './gallery';
import type { FoundFgd, GameFolder, GamePart, PartStatus } from './game';
import type { Listing, Problem } from './listing';
import type { PreviewBounds, PreviewRequest, PreviewResult } from './preview';

export interface InitializationOptions {
  /** With `false`, nothing outside the workspace folders is read. */
  readonly trusted?: boolean;
  /** The client is our extension, and has its commands. */
  readonly vscodeCommands?: boolean;
}

/** For each setting that an override gives a file, that override's place in the list. */
export type OverrideIndices = Readonly<Partial<Record<'targets' | 'ignore' | GamePart, number>>>;

export interface TargetName {
  readonly id: string;
  readonly name: string;
}

interface ProjectFile {
  readonly uri: string;
  readonly overrides: OverrideIndices;
  /** It has a list for a part of the FGD's game, if only an empty one. */
  readonly namesGame: boolean;
}

export interface Status {
  readonly targets: readonly string[];
  readonly how: 'set' | 'detected' | 'guessed';
  readonly reason: string;
  /** The target picks variants by tags. */
  readonly hasTags: boolean;
  /** The nearest `fgdconfig.json`. */
  readonly config: ProjectFile | undefined;
  readonly game: readonly PartStatus[];
  /** What the file is saved as, if it was opened as something else and has lost characters. */
  readonly rightEncoding: string | undefined;
  readonly available: readonly TargetName[];
}

export function namesOfTargets(targets: readonly string[], { available }: Status): string {
  return targets.map((id) => available.find((target) => target.id === id)?.name ?? id).join(', ');
}

export interface Result {
  readonly text: string | undefined;
  /** Why there is no text. */
  readonly failure?: string;
  /** One line for each loss or fault. */
  readonly notes: readonly string[];
  /** For a conversion: how many of the notes are losses. The others are the source's own faults. */
  readonly lossCount?: number;
  /** The editor that the text is written for. */
  readonly target?: string;
}

interface Text {
  readonly uri: string;
  readonly text: string;
}

/** A file to import, as the editor holds it. */
export interface ImportedFile extends Text {
  /** It has changes that are not saved. */
  readonly isDirty?: boolean;
}

export interface MissingMember {
  readonly name: string;
  readonly kind: 'key' | 'input' | 'output' | 'flag' | 'box' | 'model';
  /** The text that would be added. */
  readonly declaration: string;
  /** Such as `doors.qc:12`. */
  readonly place: string;
  readonly comment: string | undefined;
}

/** A line of a game's code, as the editor shows it. */
export interface CodeLine {
  readonly uri: string;
  readonly text: string;
  /** The user has asked for actions, so the answer may wait for the game to be read. */
  readonly isAskedFor: boolean;
}

/** A class of the game, and an FGD that lacks it. */
export interface MissingClass {
  readonly name: string;
  readonly fgd: string;
}

/** One of the quick fixes that stand behind a single entry of the light bulb. */
export interface ActionChoice {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  /** In place of edits: a command of the extension. It gets this argument, then the file's URI. */
  readonly command?: readonly [name: string, argument: string] | undefined;
}

export interface FileDiagnostics {
  readonly uri: string;
  readonly diagnostics: Diagnostic[];
}

export interface DiffRequest {
  readonly uri: string;
  readonly oldUri: string;
  /** For an earlier version: the bytes that files had then, in Base64, or null for those that have no earlier version. */
  readonly earlier?: readonly (readonly [uri: string, bytes: string | null])[];
}

export type DiffResult =
  | Listing
  | Problem
  /** Ask again, with the earlier versions of these files too. */
  | { readonly needs: readonly string[] };

export interface Requests {
  'fgd/status': [{ readonly uri: string }, Status];
  /** Whether the FGD's project file, or a new one beside it, would reach other FGDs too. */
  'fgd/hasNeighbours': [{ readonly uri: string }, boolean];
  'fgd/entity': [EntityRequest, Entity | null];
  'fgd/preview': [PreviewRequest, PreviewResult | null];
  'fgd/gallery': [{ readonly uri: string }, Gallery];
  'fgd/review': [ReviewRequest, Mark | null];
  /** The edit that gives the class at a place a box of these bounds. */
  'fgd/fitBox': [Location & PreviewBounds, TextEdit | null];
  'fgd/convert': [
    { readonly uri: string; readonly to: string; readonly tags?: readonly string[] },
    Result,
  ];
  'fgd/diff': [DiffRequest, DiffResult];
  'fgd/report': [{ readonly uri: string }, Listing | Problem];
  'fgd/import': [{ readonly headers: readonly ImportedFile[] }, Result];
  'fgd/targets': [object, readonly TargetName[]];
  /** Without `to`, it writes for the engine's usual editor. */
  'fgd/importCode': [
    { readonly folders: readonly string[]; readonly to: string | undefined },
    Result | 'cancelled',
  ];
  'fgd/importDefinitions': [
    { readonly files: readonly ImportedFile[]; readonly to: string },
    Result,
  ];
  /** What the game's code has and the class at a place lacks. */
  'fgd/missingMembers': [Location, MissingMember[]];
  /** The edit that adds those of them with these declarations. */
  'fgd/addMembers': [Location & { readonly declarations: readonly string[] }, TextEdit[]];
  /** The classes that a line of code spawns, once for each FGD that links the code and lacks them. */
  'fgd/missingClasses': [CodeLine, MissingClass[]];
  /** The edit of the FGD that adds the whole class. It is refused if it would damage the file. */
  'fgd/addClass': [MissingClass, TextEdit[]];
  'fgd/checkWorkspace': [object, FileDiagnostics[]];
  /** The folders that are linked, and for each part that has none, those in the workspace that suit the FGD. */
  'fgd/findGame': [{ readonly uri: string }, GameFolder[]];
  /** The files with an include's name, in Steam's libraries and the editors' usual folders. */
  'fgd/findGameFgd': [{ readonly include: string }, FoundFgd[] | 'not trusted'];
  /** The URI of the folder from which an include's path leads to a file. */
  'fgd/includeFolder': [{ readonly include: string; readonly uri: string }, string | null];
  /** Goes on with every reading of a game that was paused. */
  'fgd/resumeGame': [object, null];
  'fgd/checkHeader': [Text, Diagnostic[]];
}

/** Our extension adds this to its general settings: the targets of documents that have no file, by URI. */
export const UNSAVED_TARGETS = 'unsavedTargets';

/** Sent when something other than an edit may have changed the answers. */
export const CHANGED = 'fgd/changed';

/** Asks the client to open a list of files, each in its encoding, before an edit reaches them. */
export const OPEN_FILES = 'fgd/openFiles';

export interface FileToOpen {
  readonly uri: string;
  readonly encoding: string;
}

/** VS Code makes a link of `[text](target)` in a notification, and a file's name may hold that. */
export const asPlainText = (message: string): string => message.replaceAll('](', '] (');

/** VS Code draws `$(name)` as an icon in a lens, a list or the status bar. */
export const withoutIcons = (label: string): string => label.replaceAll('$(', '\\$(');
