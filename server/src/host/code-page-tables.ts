/** The code pages of the WHATWG Encoding Standard. It is a bundle of its own, loaded when one is named. */
import { labelToName } from '@exodus/bytes/encoding-lite.js';
import { createMultibyteDecoder, createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteDecoder, createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import type { CodePage, NamedEncoding } from '../project/host';

const MULTI_BYTE = ['Shift_JIS', 'EUC-JP', 'Big5', 'GBK', 'gb18030', 'EUC-KR'];
/** In these, an ASCII byte need not be an ASCII character, or the other bytes mean nothing. */
const UNUSABLE = ['ISO-2022-JP', 'replacement', 'x-user-defined'];

const codePages = new Map<string, CodePage>();

function makeCodePage(name: string): CodePage {
  const id = name.toLowerCase();
  const [decode, encode] = MULTI_BYTE.includes(name)
    ? [createMultibyteDecoder(id, true), createMultibyteEncoder(id)]
    : [createSinglebyteDecoder(id, true), createSinglebyteEncoder(id)];
  return {
    name: name.replace(/^windows/, 'Windows'),
    decode: (bytes) => decode(bytes),
    encode(text) {
      try {
        const bytes = encode(text);
        // The standard writes a few characters as look-alikes, such as a yen sign as a backslash.
        return decode(bytes) === text ? bytes : undefined;
      } catch (error) {
        if (error instanceof TypeError) return undefined;
        throw error;
      }
    },
  };
}

export function lookUp(label: string): NamedEncoding {
  const name = labelToName(label);
  if (name === null)
    return {
      problem:
        'is not a known encoding. Use a WHATWG label, such as windows-1251, shift_jis, gbk or big5',
    };
  if (UNUSABLE.includes(name))
    return { problem: 'is an encoding that no level editor reads. Save the file as UTF-8' };
  if (name.startsWith('UTF-')) return {};
  const codePage = codePages.get(name) ?? makeCodePage(name);
  codePages.set(name, codePage);
  return { codePage };
}
