/** The shape of `fgd convert --to json`. Within one format version, fields are only ever added. */

/** Lines and columns count from 1. */
export interface Origin {
  /** The class that declares it. */
  readonly class: string;
  /** Relative to the folder of the converted file. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface ExportedHelper {
  readonly name: string;
  readonly arguments: readonly string[];
  /** The text of a model expression, or of a Source 2 dictionary. */
  readonly source: string | null;
  readonly origin: Origin;
}

export interface ExportedChoice {
  readonly value: string;
  readonly caption: string;
  readonly description: string;
  readonly tags: readonly string[];
  readonly origin: Origin;
}

export interface ExportedFlag extends Omit<ExportedChoice, 'value'> {
  readonly value: number;
  readonly default: boolean;
}

export interface ExportedConnection {
  readonly name: string;
  /** In lower case, apart from what follows a colon. */
  readonly type: string;
  readonly description: string;
  readonly tags: readonly string[];
  readonly origin: Origin;
}

export interface ExportedKey extends ExportedConnection {
  readonly label: string;
  /** As it is written, without quotes. For flags it is the sum of those that start ticked. */
  readonly default: string | null;
  readonly modifiers: readonly string[];
  readonly choices: readonly ExportedChoice[];
  readonly flags: readonly ExportedFlag[];
}

export interface ExportedClass {
  readonly name: string;
  /** The keyword without its `@`, such as `PointClass`. */
  readonly kind: string;
  readonly role: 'base' | 'point' | 'solid' | 'data' | 'patch';
  readonly description: string;
  readonly url: string | null;
  readonly bases: readonly string[];
  readonly helpers: readonly ExportedHelper[];
  readonly keys: readonly ExportedKey[];
  readonly inputs: readonly ExportedConnection[];
  readonly outputs: readonly ExportedConnection[];
  readonly origin: Origin;
}

export interface ExportedFgd {
  readonly formatVersion: 1;
  /** The editor whose rules of inheritance were used. */
  readonly target: string;
  readonly classes: readonly ExportedClass[];
}
