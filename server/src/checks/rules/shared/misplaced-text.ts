/** Recognises help text that stands in the field of a key's default. */
import { quoted } from '../../../base/excerpts';
import { words } from '../../../dialects/dialect';
import { typeName } from '../../../dialects/types';
import { numbersIn } from '../../../syntax/literals';
import type { Member, Token } from '../../../syntax/tree';
import { propose, type Finding } from '../../rule';

type Wording = Pick<Finding, 'message' | 'advice' | 'fixes'>;

const WORDS = /^[^\d-].*\s[A-Za-z]{2,}|[A-Za-z]{2,}\s+[A-Za-z]{2,}\s+\S/s;
/** Stricter, for keys whose value is text too. A path may have spaces, but it has no sentence. */
const SENTENCE = /^(?![^]*\.\w{2,4}$)(?:\S+\s+){3}\S/;
const NAMING_TYPES = words(
  'target_source target_destination target_name_or_class filterclass studio sound sprite',
);
const NAMING_KEYS = /^(?:targetname|target|killtarget|parentname|model|sound|sprite|noise\d?)$/i;
const REACH = 200;

export const isSentence = (text: string): boolean => SENTENCE.test(text.slice(0, REACH).trim());

/** Whether a key's value is the name of an entity or of a file. */
export function takesName({ name, type }: Member): boolean {
  const lower = typeName(type?.text);
  return NAMING_TYPES.has(lower) || (lower === 'string' && NAMING_KEYS.test(name.text));
}

/** `name(float) : "2.5" : "Help"` has its default where the label belongs. */
export function lacksLabel({ label, default: value, description }: Member): boolean {
  if (!label || description || value?.kind !== 'string') return false;
  return numbersIn(label.text) !== undefined && WORDS.test(value.text.slice(0, REACH));
}

/** For a default that does not fit its key. */
export function misplacedText(key: Member, value: Token): Wording | undefined {
  if (key.description || value.kind !== 'string' || !WORDS.test(value.text.slice(0, REACH)))
    return undefined;
  const name = quoted(key.name.text);
  if (key.label && lacksLabel(key)) {
    const { start } = key.label;
    return {
      message: `${name} seems to have no label, so its default is read as the label and this text as the default.`,
      advice: 'Add a label before the default.',
      fixes: [propose('Add a label', { start, end: start }, `"${key.name.text}" : `)],
    };
  }
  return {
    message: `The default of ${name} looks like a description.`,
    advice: 'The default comes first: put another colon before the text.',
    fixes: [propose('Make it the description', { start: value.start, end: value.start }, ': ')],
  };
}
