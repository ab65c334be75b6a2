/** What Source and GoldSrc write alike: class links, the types of fields, and methods. */
import { Slot, type CodeClass, type GameType } from '../facts';
import type { Style } from '../routines/body';
import { PLAIN_LOOKS } from '../routines/looks';
import { commentBefore } from '../tokens/comments';
import type { Tokens } from '../tokens/tokens';

export const ROOT_CLASS = 'CBaseEntity';

export const METHOD_STYLE: Style = {
  hop: '->',
  selfNames: ['this', 'pev'],
  callbackSlot: Slot.Self,
  hasMembers: true,
  // Some mods wrap the calls, as in `SetMyModel`.
  looks: { ...PLAIN_LOOKS, setsSize: /set_?(?:my)?size$/i, setsModel: /set_?(?:my)?model$/i },
};

export function linksIn(tokens: Tokens): CodeClass[] {
  return tokens
    .wordsStarting('LINK_ENTITY_TO_CLASS')
    .flatMap((at) =>
      tokens.is(at + 1, '(') && tokens.isWord(at + 2) && tokens.is(at + 3, ',')
        ? { ...tokens.name(at + 2), owner: tokens.text(at + 4), comment: commentBefore(tokens, at) }
        : [],
    );
}

const FIELD_TYPES: readonly [RegExp, GameType][] = [
  [/VOID/, 'void'],
  [/VECTOR$/, 'vector'],
  [/COLOR32/, 'color'],
  [/BOOLEAN/, 'boolean'],
  [/FLOAT|TIME/, 'float'],
  [/INTEGER|SHORT|TICK/, 'integer'],
  [/MODELNAME/, 'model'],
  [/SOUNDNAME/, 'sound'],
  [/STRING/, 'string'],
  [/EHANDLE|CLASSPTR|EDICT/, 'entity'],
];

/** For a name such as `FIELD_FLOAT`. */
export function fieldType(written: string): GameType {
  return FIELD_TYPES.find(([pattern]) => pattern.test(written))?.[1] ?? 'any';
}

export const CPP_FILES = /\.(?:cpp|cc|cxx|h|hpp|inl)$/i;

/** `Create("bolt", ...)`, `CreateEntityByName("bolt")`, or the same with `MAKE_STRING` around the name. */
export function createdIn(tokens: Tokens, starts: readonly string[]): string[] {
  return starts
    .flatMap((start) => tokens.wordsStarting(start))
    .flatMap((at) => {
      const name = tokens.is(at + 2, 'MAKE_STRING') ? at + 4 : at + 2;
      return /^[(=]$/.test(tokens.text(at + 1)) ? (tokens.string(name) ?? []) : [];
    });
}
