/**
 * Tells Western text from that of another code page, when both were read as Windows-1252. It never
 * guesses which other one: a wrong "no" only makes the user name the encoding.
 */
import { looksDoubleByte, mayHideBackslash } from './double-byte';

const LETTER = String.raw`[\xc0-\xff]`;
const NOT_ASCII = String.raw`[^\0-\x7f\xa0]`;

/** Each comment shows a word, and how Windows-1252 reads it. */
const SIGNS_OF_ANOTHER_CODE_PAGE = new RegExp(
  [
    // The five bytes that Windows-1252 lacks.
    String.raw`[\x81\x8d\x8f\x90\x9d]`,
    // Свет, Ñâåò: Cyrillic, Greek, Hebrew, Arabic and Thai words have no ASCII letter.
    String.raw`(${LETTER})(?!\1\1)${LETTER}{2}`,
    String.raw`(?<![A-Za-z])${LETTER}{2}(?![A-Za-z])`,
    // Свет, ‘¢¥â: the code page of DOS has its letters where Windows has signs.
    String.raw`(${NOT_ASCII})(?!\2)(${NOT_ASCII})(?!\2|\3)${NOT_ASCII}{2}`,
    String.raw`([¢¤¥¦¨ª¬¯])(?!\4)[\xa1-\xaf\xe0-\xef]`,
    // ドア, ƒhƒA: every kana of Shift JIS starts with one of two bytes.
    `ƒ[@-~]|[ƒ‚]${NOT_ASCII}`,
    // Światło, Œwiat³o; duży, du¿y; są, s¹: Polish and Slovak letters become signs.
    '[A-Za-z][³¹¿¾¼£¥¯Ÿ][a-z]|[a-z][¹¿Ÿ]|[£¯][a-z]|[œŒ][cæwrlm]',
    // Světlo, Svìtlo; dveře, dveøe; můj, mùj; idő, idõ: Czech and Hungarian.
    '[ìù][a-z]|ø[iíá]|øe(?![a-z])|[šž]í|õ(?!e)',
    // Işık, Iþýk: Turkish, Romanian and Baltic letters become Icelandic ones.
    '[ýðþÝÐÞ]',
    // Größe, GrÃ¶ÃŸe: UTF-8.
    String.raw`[ÂÃ][\xa1-\xbf]|â€`,
  ].join('|'),
);

export const looksWestern = (text: string): boolean =>
  !SIGNS_OF_ANOTHER_CODE_PAGE.test(text) && !looksDoubleByte(text) && !mayHideBackslash(text);
