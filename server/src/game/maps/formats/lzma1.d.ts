/**
 * The package gives its TypeScript source as its types, and that fails the stricter checks here.
 * So `paths` in `tsconfig.json` leads to its JavaScript, and this is its type.
 */
declare module 'lzma1' {
  export function decompress(data: Uint8Array): Uint8Array;
}
