/** Looks into parsed JSON that may hold anything. */

export type Json = Readonly<Record<string, unknown>>;

export const objectOf = (value: unknown): Json =>
  typeof value === 'object' && value !== null ? (value as Json) : {};
export const listIn = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);
export const numberIn = (value: unknown): number => (typeof value === 'number' ? value : 0);
