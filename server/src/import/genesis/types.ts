/** The field types that the Genesis3D editor can show, and the FGD type of each. */
import { numbersIn, parseNumber } from '../../syntax/literals';

export interface FieldType {
  readonly keyType: string;
  /** What a default must be, as a phrase. */
  readonly expects: string;
  /** The default as the FGD writes it, or nothing if the text does not fit. */
  readonly write: (text: string) => string | undefined;
  readonly help?: string;
}

/** A header's strings have no escapes, and an FGD's have some. */
export const inQuotes = (text: string): string => `"${text.replace(/\\+/g, '/')}"`;

const withoutSuffix = (text: string): string =>
  text.trim().replace(/f\b/gi, '').replace(/\s+/g, ' ');

const float: FieldType = {
  keyType: 'float',
  expects: 'a number',
  write: (text) => (parseNumber(text) === undefined ? undefined : `"${withoutSuffix(text)}"`),
};

const vector: FieldType = {
  keyType: 'vector',
  expects: 'three numbers',
  write: (text) => (numbersIn(text)?.length === 3 ? `"${withoutSuffix(text)}"` : undefined),
};

function writeColor(text: string): string | undefined {
  const parts = numbersIn(text) ?? [];
  const fits =
    (parts.length === 3 || parts.length === 4) && parts.every((part) => part >= 0 && part <= 255);
  return fits ? `"${parts.map(Math.round).join(' ')}"` : undefined;
}

/** By the way that a field is declared, with one space before any star. */
export const FIELD_TYPES: ReadonlyMap<string, FieldType> = new Map<string, FieldType>([
  [
    'int',
    {
      keyType: 'integer',
      expects: 'a whole number',
      write: (text) =>
        Number.isSafeInteger(parseNumber(text)) ? String(parseNumber(text)) : undefined,
    },
  ],
  ['float', float],
  ['geFloat', float],
  [
    'geBoolean',
    {
      keyType: 'choices',
      expects: 'True or False',
      write: (text) =>
        /^\s*(?:(?:GE_)?true|1)\s*$/i.test(text)
          ? '1'
          : /^\s*(?:(?:GE_)?false|0)\s*$/i.test(text)
            ? '0'
            : undefined,
    },
  ],
  [
    'GE_RGBA',
    { keyType: 'color255', expects: 'three or four numbers from 0 to 255', write: writeColor },
  ],
  ['geVec3d', vector],
  ['Vec3d', vector],
  ['char *', { keyType: 'string', expects: 'text', write: inQuotes }],
  [
    'geWorld_Model *',
    { keyType: 'string', expects: 'a name', write: inQuotes, help: 'The name of a world model.' },
  ],
]);

export function pointerTo(entity: string): FieldType {
  return {
    keyType: 'target_destination',
    expects: 'nothing',
    write: () => undefined,
    help: `The name of an entity of the type ${entity}.`,
  };
}

/** The editor declares these before it reads any header. */
export const BUILT_IN_ENTITIES: readonly string[] = ['light', 'spotlight', 'ModelOrigin', 'Camera'];
