/** Finds the known name that a misspelled one is closest to. */
import { distance } from 'fastest-levenshtein';

const MAX_CANDIDATES = 20_000;

function isSwap(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

/** The candidate that `name` is most likely a typo for, if any is close. */
export function closest(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > 200) return undefined;
  const lower = name.toLowerCase();
  let limit = name.length < 3 ? 0 : name.length < 8 ? 1 : 2;
  let best: string | undefined;
  let tried = 0;
  for (const candidate of candidates) {
    if (++tried > MAX_CANDIDATES) break;
    if (candidate === name || Math.abs(candidate.length - name.length) > limit) continue;
    const other = candidate.toLowerCase();
    const apart = other !== lower && isSwap(lower, other) ? 1 : distance(lower, other);
    if (apart > limit) continue;
    best = candidate;
    limit = apart - 1;
  }
  return best;
}

/** A sentence to append to a message, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const match = closest(name, candidates);
  return match === undefined ? '' : ` Did you mean '${match}'?`;
}

const MIN_STEM_LENGTH = 5;

/** Besides a typo, a name may be the other one cut short or run on: `OnNext` for `OnNextPoint`. */
export function nearest(name: string, candidates: readonly string[]): string | undefined {
  const lower = name.toLowerCase();
  const sharesStem = (other: string): boolean => {
    const [short = '', long = ''] = [lower, other.toLowerCase()].sort(
      (a, b) => a.length - b.length,
    );
    const isLongEnough =
      long === `set${short}` || short.length >= Math.max(MIN_STEM_LENGTH, long.length / 2);
    return isLongEnough && (long.startsWith(short) || long.endsWith(short));
  };
  const apart = (other: string): number => Math.abs(other.length - name.length);
  return (
    closest(name, candidates) ??
    candidates.filter(sharesStem).sort((a, b) => apart(a) - apart(b))[0]
  );
}
