/** Applies the Genesis3D editor's rules to a parsed header, and gives each entity's keys. */
import { quoted } from '../../base/excerpts';
import { didYouMean } from '../../base/near-spellings';
import type { Span } from '../../syntax/tree';
import type { Contents, EntityType, Field, Header, Pragma } from './parse';
import type { HeaderProblem, HeaderToken } from './tokens';
import { BUILT_IN_ENTITIES, FIELD_TYPES, pointerTo, type FieldType } from './types';

export interface Key {
  readonly name: HeaderToken;
  /** Absent for a field that the editor does not show. */
  readonly type: FieldType | undefined;
  default?: string;
  documentation?: string;
}

export interface Entity {
  readonly type: EntityType;
  readonly keys: ReadonlyMap<string, Key>;
  /** The field that each of `GE_Origin`, `GE_Angles`, `GE_Radius` and `GE_Arc` names. */
  readonly roles: ReadonlyMap<string, string>;
}

const ROLE_PRAGMAS = ['GE_Origin', 'GE_Angles', 'GE_Radius', 'GE_Arc'];
const TEXT_PRAGMAS = ['GE_DefaultValue', 'GE_Documentation'];
const PUBLISHABLE = `${[...FIELD_TYPES.keys()].filter((name) => name !== 'Vec3d').join(', ')} or a pointer to an entity type`;

/** One letter for each token, so that a pattern can match a declaration. */
const valueShapeOf = (tokens: readonly HeaderToken[]): string =>
  tokens.map(({ kind, text }) => (kind === 'symbol' ? text : kind.charAt(0))).join('');

class Checker {
  readonly problems: HeaderProblem[];
  private readonly declared: Set<string>;

  constructor(
    private readonly header: Header,
    elsewhere: Iterable<string>,
  ) {
    this.problems = [...header.problems];
    this.declared = new Set([...BUILT_IN_ENTITIES, ...elsewhere]);
  }

  private report(
    { start, end }: Span,
    message: string,
    loses = true,
    severity: HeaderProblem['severity'] = 'error',
  ): void {
    this.problems.push({ start, end, message, severity, loses });
  }

  private typeOf(
    field: Field,
    base: HeaderToken,
    stars: number,
    name: HeaderToken,
  ): FieldType | undefined {
    const written = stars > 0 ? `${base.text} ${'*'.repeat(stars)}` : base.text;
    const type =
      FIELD_TYPES.get(written) ??
      (stars === 1 && this.declared.has(base.text) ? pointerTo(base.text) : undefined);
    if (type ?? (stars > 0 && !field.published)) return field.published ? type : undefined;
    const later = this.header.types.some((other) => other.name.text === base.text);
    if (stars === 1 && later) {
      this.report(
        base,
        `${quoted(base.text)} is not declared yet. Put a forward typedef, with a GE_Type of its own, before this type.`,
        false,
      );
      return pointerTo(base.text);
    }
    if (stars === 0 && !/^(?:char|short|long|double|bool|void|u?int\d+\w*)$/.test(base.text)) {
      this.report(
        base,
        `${quoted(name.text)} embeds the type ${quoted(base.text)}, which the Genesis3D editor does not know. Use a pointer.`,
        field.published,
      );
    } else {
      const advice = field.published
        ? `A published field is ${PUBLISHABLE}.`
        : 'Even a private field must be of a known type, or a pointer.';
      this.report(
        { start: base.start, end: field.tokens.at(-2)?.end ?? base.end },
        `The Genesis3D editor does not accept the type ${quoted(written)}. ${advice}`,
        field.published,
      );
    }
    return undefined;
  }

  private field(field: Field, keys: Map<string, Key>): void {
    const { tokens } = field;
    const [base, star] = tokens;
    const name = tokens.at(-1);
    if (!base || !name || !/^w\**w$/.test(valueShapeOf(tokens))) {
      const message = tokens.some(({ text }) => text === '{')
        ? 'The Genesis3D editor does not accept an embedded struct or union. Use a pointer.'
        : "The Genesis3D editor accepts only 'type name;' and 'type *name;': no array, bit field, list of names or qualifier.";
      this.report(field, message, field.published);
      for (const token of tokens.slice(1))
        if (token.kind === 'word' && !keys.has(token.text))
          keys.set(token.text, { name: token, type: undefined });
      return;
    }
    const type = this.typeOf(field, base, tokens.length - 2, name);
    const accepted = type !== undefined || !field.published;
    if (accepted && star?.text === '*' && star.start === base.end) {
      this.report(
        { start: base.start, end: star.end },
        `The Genesis3D editor reads this as one word. Write '${base.text} *${name.text}'.`,
        false,
      );
    }
    if (keys.has(name.text))
      this.report(name, `The field ${quoted(name.text)} is already declared.`);
    else keys.set(name.text, { name, type });
  }

  private defaultValue(key: Key, value: HeaderToken): void {
    const { type, name } = key;
    if (!type || value.text.trim() === '') return;
    key.default = type.write(value.text);
    if (key.default !== undefined) return;
    if (type.keyType === 'target_destination')
      this.report(value, `${quoted(name.text)} points to an entity, so it cannot have a default.`);
    else {
      // The editor reads as many numbers as it finds, so text that starts with one still loads.
      const severity = /^\s*[-+.\d]/.test(value.text) ? 'warning' : 'error';
      this.report(
        value,
        `The default ${quoted(value.text)} does not fit ${quoted(name.text)}, which takes ${type.expects}.`,
        true,
        severity,
      );
    }
  }

  private pragma(pragma: Pragma, keys: ReadonlyMap<string, Key>, roles: Map<string, string>): void {
    const {
      name: { text: name },
      rest,
    } = pragma;
    const takesText = TEXT_PRAGMAS.includes(name);
    const [, field, , value] = rest;
    if (!takesText && !ROLE_PRAGMAS.includes(name)) {
      const known = [...ROLE_PRAGMAS, ...TEXT_PRAGMAS, 'GE_Published', 'GE_Private'];
      const advice = known.includes(name) ? '' : didYouMean(name, known);
      if (rest.length > 0)
        this.report(
          pragma.name,
          `The Genesis3D editor does not allow ${quoted(name)} with arguments inside an entity type.${advice}`,
          false,
        );
      else if (advice)
        this.report(
          pragma.name,
          `The Genesis3D editor ignores ${quoted(name)}.${advice}`,
          false,
          'warning',
        );
    } else if (!field || !(takesText ? /^\(w,s\);?$/ : /^\(w\);?$/).test(valueShapeOf(rest))) {
      if (!rest.some(({ flaw }) => flaw))
        this.report(pragma, `Expected ${name}(field${takesText ? ', "text"' : ''}).`);
    } else {
      const key = keys.get(field.text);
      if (!key)
        this.report(
          field,
          `${name} names ${quoted(field.text)}, which is not a field declared before it.${didYouMean(field.text, keys.keys())}`,
        );
      else if (!takesText) roles.set(name, field.text);
      else if (name === 'GE_Documentation') key.documentation = value?.text;
      else if (value) this.defaultValue(key, value);
    }
  }

  entities(): Entity[] {
    const defined = new Set<string>();
    return this.header.types.flatMap((type) => {
      const { name, tag, body } = type;
      if (tag) this.declared.add(tag.text);
      if (!body) this.declared.add(name.text);
      else if (defined.has(name.text))
        this.report(name, `The type ${quoted(name.text)} is already defined.`);
      if (!body || defined.has(name.text)) return [];
      const [keys, roles] = [new Map<string, Key>(), new Map<string, string>()];
      for (const part of body) {
        if ('tokens' in part) this.field(part, keys);
        else this.pragma(part, keys, roles);
      }
      defined.add(name.text);
      this.declared.add(name.text);
      return { type, keys, roles };
    });
  }

  /** Without the values that the editor refuses. */
  contents(): Contents[] {
    const taken = new Set<string | number>();
    return this.header.contents.map((contents) => ({
      name: contents.name,
      values: contents.values.filter(({ name, value }) => {
        const bit = Number(value?.text);
        const fits = bit >= 0x10000 && bit <= 0x80000000 && Number.isInteger(Math.log2(bit));
        const repeated = taken.has(bit) || taken.has(name.text);
        if (!value || !fits)
          this.report(
            value ?? name,
            `${quoted(name.text)} needs a number with one bit set, from 0x10000 to 0x80000000.`,
          );
        else if (repeated)
          this.report(name, `The name or the value of ${quoted(name.text)} is already used.`);
        else if (this.header.text[value.end] === ' ')
          this.report(
            value,
            'The Genesis3D editor does not allow a space directly after this value.',
            false,
          );
        taken.add(bit).add(name.text);
        return fits && !repeated;
      }),
    }));
  }
}

/** `elsewhere` are the entity types of the other headers that the editor reads. */
export function checkHeader(
  header: Header,
  elsewhere: Iterable<string>,
): { entities: Entity[]; contents: Contents[]; problems: HeaderProblem[] } {
  const checker = new Checker(header, elsewhere);
  const [entities, contents] = [checker.entities(), checker.contents()];
  return { entities, contents, problems: checker.problems.sort((a, b) => a.start - b.start) };
}
