/** Writes small binary files for the tests. */

const typed =
  (Type) =>
  (...numbers) =>
    Buffer.from(new Type(numbers.flat()).buffer);
export const u8 = typed(Uint8Array);
export const i16 = typed(Int16Array);
export const i32 = typed(Int32Array);
export const f32 = typed(Float32Array);

export const concat = (...parts) =>
  Buffer.concat(
    parts.flat().map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : part)),
  );

/** A block of zeros with some fields set, by offset. A number is a 32-bit integer. */
export function struct(size, fields) {
  const block = Buffer.alloc(size);
  for (const [offset, value] of Object.entries(fields))
    concat(typeof value === 'number' ? i32(value) : value).copy(block, Number(offset));
  return block;
}

/** A header and then the parts. `fields` gets the offset of each part by its name, and `end`. */
export function layout(headerSize, parts, fields) {
  const at = { end: headerSize };
  for (const [name, part] of Object.entries(parts)) {
    at[name] = at.end;
    at.end += concat(typeof part === 'function' ? part({}) : part).length;
  }
  return concat(
    struct(headerSize, fields(at)),
    ...Object.values(parts).map((part) => (typeof part === 'function' ? part(at) : part)),
  );
}
