/** Chooses the encoding that a converted FGD is saved in. */
import type { Dialect } from '../dialects/dialect';
import { canEncode, PLAIN_UTF8 } from '../host/encoding';
import { hiddenBackslashesIn } from '../project/encodings/double-byte';
import type { Files } from '../project/files';
import type { Encoding } from '../project/host';
import { ASSUMED_CODE_PAGE } from '../project/encodings/windows-1252';
import { isAscii } from '../syntax/literals';

/** That of the first input with any text outside ASCII. No editor wants a byte-order mark. */
function sourceEncoding(files: Files, inputs: readonly string[]): Encoding {
  const first = inputs.find((path) => !isAscii(files.savedText(path) ?? ''));
  const encoding = first === undefined ? undefined : files.savedEncoding(first);
  return encoding?.codePage ? { ...encoding, marked: false } : PLAIN_UTF8;
}

/** A code page that is only assumed is kept, since a wrong guess would turn into wrong characters. */
const wantsUtf8 = (to: Dialect, { codePage }: Encoding): boolean =>
  to.database === true || (to.readsUtf8 === true && codePage !== ASSUMED_CODE_PAGE);

function hiddenBackslashes(text: string, { codePage, name }: Encoding, to: Dialect): string[] {
  const effect = to.constructs['backslash-escape']?.effect;
  if (!codePage || effect === undefined) return [];
  const strings = (text.match(/\/\/.*|"[^"]*"/g) ?? []).filter((one) => one.startsWith('"')).join();
  const characters = new Set(
    hiddenBackslashesIn(strings, codePage).map(({ start, end }) => strings.slice(start, end)),
  );
  if (characters.size === 0) return [];
  return [
    `In ${name}, the second byte of '${[...characters].join("', '")}' is a backslash. ${to.name} ${effect}.`,
  ];
}

/** An editor that read the source's code page reads the result's. */
export function outputEncoding(
  files: Files,
  inputs: readonly string[],
  text: string,
  to: Dialect | 'json',
): { encoding: Encoding; warnings: string[] } {
  const source = sourceEncoding(files, inputs);
  if (to === 'json' || !source.codePage || wantsUtf8(to, source))
    return { encoding: PLAIN_UTF8, warnings: [] };
  const encoding = [source, { ...source, irregularBytes: undefined }].find((one) =>
    canEncode(text, one),
  );
  if (encoding) return { encoding, warnings: hiddenBackslashes(text, encoding, to) };
  return {
    encoding: PLAIN_UTF8,
    warnings: [`The result is UTF-8, because ${source.name} lacks some of its characters.`],
  };
}
