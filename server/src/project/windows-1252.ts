/** Where Windows-1252 differs from Latin-1. */

/**
 * The bytes 0x80 to 0x9F of Windows-1252. Its five gaps keep their own code, which the code page
 * libraries would replace, so a file in any other 8-bit code page is written back unchanged too.
 */
export const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** For Windows-1252 text that was decoded as Latin-1. */
export function asWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (character) =>
    WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80),
  );
}
