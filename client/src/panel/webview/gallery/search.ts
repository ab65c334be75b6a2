/** Finds the classes that a filter's words match, the best first. */

export interface Searched {
  readonly name: string;
  /** Its model's path, its description and its mark. */
  readonly details: string;
}

/** How well a word matches, from 0 for the best. Nothing, if it does not. */
function rankOf(word: string, name: string, details: string): number | undefined {
  const parts = name.split('_');
  const rank = [
    name === word,
    parts.includes(word),
    name.startsWith(word) || name.includes(`_${word}`),
    name.includes(word),
    details.includes(word),
  ].indexOf(true);
  return rank < 0 ? undefined : rank;
}

/** Of two equal matches, the shorter name is nearer to what was typed. With no words, the order stays. */
export function search<Item extends Searched>(items: readonly Item[], filter: string): Item[] {
  const words = filter.toLowerCase().match(/\S+/g);
  if (!words) return [...items];
  const matches = items.flatMap((item) => {
    const [name, details] = [item.name.toLowerCase(), item.details.toLowerCase()];
    const ranks = words.flatMap((word) => rankOf(word, name, details) ?? []);
    const total = ranks.reduce((sum, rank) => sum + rank, 0);
    return ranks.length === words.length ? { item, total } : [];
  });
  return matches
    .sort((a, b) => a.total - b.total || a.item.name.length - b.item.name.length)
    .map(({ item }) => item);
}
