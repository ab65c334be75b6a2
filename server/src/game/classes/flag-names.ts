/** Compares a flag's caption with the constant that the code has for it, and makes one from the other. */
import { capitalized } from '../../base/english';

const PREFIX = /^(?:SF|SPAWNFLAGS?|SPAWN|FLAG|SPNFL|SFL)$/i;
const MIN_NAME_LENGTH = 3;

const squeezed = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');

/** "Start open" names `DOOR_START_OPEN`, and "Open" does too. What stands in brackets is left out. */
export function captionNames(caption: string, constant: string | undefined): boolean {
  const wanted = squeezed(caption.replace(/\(.*/s, ''));
  const words = constant?.split('_') ?? [];
  return (
    wanted.length >= MIN_NAME_LENGTH &&
    words.some((_, first) => squeezed(words.slice(first).join('')) === wanted)
  );
}

/** "Start open" for `SF_DOOR_START_OPEN` in a `func_door`. */
export function captionFrom(constant: string, className: string): string {
  const words = constant.toLowerCase().split('_').filter(Boolean);
  const isOfClass = (word: string): boolean =>
    word.length >= MIN_NAME_LENGTH && className.toLowerCase().includes(word);
  while (words.length > 1 && (PREFIX.test(words[0] ?? '') || isOfClass(words[0] ?? '')))
    words.shift();
  const caption = words.join(' ');
  return capitalized(caption);
}

/** `SF_CORNER_TELEPORT` is about a `path_corner`, although a train tests it. */
export function isAbout(constant: string, className: string): boolean {
  const words = constant
    .toLowerCase()
    .split('_')
    .filter((word) => !PREFIX.test(word));
  const subject = className.toLowerCase().split('_').at(-1) ?? '';
  return words.length > 1 && words.slice(0, 2).includes(subject);
}

/** `SF_CUE` of `SF_CUE_REPEAT`. Nothing, where no word stands between the prefix and the last one. */
function familyOf(constant: string): string | undefined {
  const words = constant.split('_');
  const first = words.findIndex((word) => !PREFIX.test(word));
  return first >= 0 && first < words.length - 1 ? words.slice(0, first + 1).join('_') : undefined;
}

/** `SF_CUE_KEEP` is a flag of the class that tests `SF_CUE_REPEAT`. */
export function isOfOneFamily(constant: string, other: string | undefined): boolean {
  const family = familyOf(constant);
  return family !== undefined && family === familyOf(other ?? '');
}
