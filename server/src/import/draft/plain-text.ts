/** Makes text from a comment fit to stand in an FGD's string. */
import { looksLikePath } from '../../syntax/literals';

/** Joiners are kept in prose, since some scripts need them. */
const HIDDEN = /(?![\u200c\u200d])[\p{Cf}\p{Cs}\ufffe\uffff]/gu;

/** No editor reads a double quote in a string, and some take a backslash for an escape. */
export function plainLine(text: string): string {
  return text
    .replace(HIDDEN, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/["“”]/g, "'")
    .replaceAll('\\', '/')
    .trim();
}

/** For a default, a choice or a path. */
export function plainValue(text: string): string {
  return plainLine(text.replace(/\p{Cf}/gu, ''));
}

/** Each line break becomes `\n`, unless the whole would then look like a path. */
export function plainLines(text: string): string {
  const lines = text
    .split(/[\r\n]+/)
    .map(plainLine)
    .filter(Boolean);
  const joined = lines.join('\\n');
  return looksLikePath(joined) ? lines.join(' ') : joined;
}
