/** The globs of `exclude` and of `overrides`. Paths here count from the folder that the setting is in. */
import picomatch from 'picomatch/posix';
import { isInside } from '../paths';

interface Pattern {
  /** It starts with `!`, so it takes files back in. */
  readonly keeps: boolean;
  /** The folders before its first wildcard, in lower case. */
  readonly base: string;
  readonly matches: (path: string) => boolean;
}

/** `!(` opens a glob's own group. */
const KEEPS = /^!(?!\()/;
const GLOB_PUNCTUATION = /[()[\]{}+@!|]/g;

function compile(written: string): Pattern {
  const glob =
    written
      .normalize()
      .replace(KEEPS, '')
      .replaceAll('\\', '/')
      .replace(/^\.?\/|\/$/g, '') || '**';
  // In "old (backup)" or "maps [2019]" the punctuation is most likely part of the name.
  const asName = glob.replace(GLOB_PUNCTUATION, '\\$&');
  const readings = [glob, asName].flatMap((reading) => [reading, `${reading}/**`]);
  const matches = picomatch(readings, { dot: true, nocase: true });
  return {
    keeps: KEEPS.test(written),
    base: picomatch.scan(glob).base.toLowerCase(),
    // macOS may store an accent apart from its letter, where a keyboard gives one character.
    matches: (path) => matches(path.normalize()),
  };
}

/** As in `.gitignore`, the last glob that matches decides, and a folder stands for all under it. */
export class Globs {
  private readonly patterns: readonly Pattern[];

  constructor(globs: readonly string[]) {
    this.patterns = globs.map(compile);
  }

  coverFile(path: string): boolean {
    return this.patterns.findLast(({ matches }) => matches(path))?.keeps === false;
  }

  /** Whether nothing under a folder is wanted, so that it need not be listed. */
  coverFolder(path: string): boolean {
    const lower = path.normalize().toLowerCase();
    const mayKeepSome = ({ keeps, base }: Pattern): boolean =>
      keeps && (base === '' || isInside(base, lower) || isInside(lower, base));
    // "old/*" matches the folder old/a, and with it all that is under that.
    return this.patterns.findLast((one) => mayKeepSome(one) || one.matches(path))?.keeps === false;
  }
}
