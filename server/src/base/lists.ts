/** Small helpers for lists. */

/** The one empty list, so that having nothing costs no memory. */
export const NONE: readonly never[] = [];

export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

/** The first of the values that have one id, in their order. */
export function distinctBy<Value>(
  values: readonly Value[],
  idOf: (value: Value) => unknown,
): Value[] {
  const firsts = new Map<unknown, Value>();
  for (const value of values) {
    const id = idOf(value);
    if (!firsts.has(id)) firsts.set(id, value);
  }
  return [...firsts.values()];
}
