/** The tags with which HammerAddons picks the variant of a class or member for one build. */

/** In order of release, which is what `SINCE_` and `UNTIL_` go by. */
const GAMES = 'HL2 EP1 EP2 TF2 P1 L4D L4D2 ASW P2 CSGO SFM DOTA2'.split(' ');

function table(rows: Record<string, string>): Map<string, string[]> {
  return new Map(
    Object.entries(rows).flatMap(([names, values]) =>
      names.split(' ').map((name) => [name, values.split(' ')]),
    ),
  );
}

/** The game that each mod branched from, which places it in that order. */
const BRANCHES = table({
  'HLS DODS CSS': 'HL2',
  'MESA GMOD EZ1 EZ2 KZ': 'EP2',
  'PSA PEE15': 'P1',
  ASRD: 'ASW',
  'P2SIXENSE P2EDU STANLEY INFRA PEE2': 'P2',
  P2DES: 'CSGO',
});

/** The further tags that a game or mod turns on. */
const IMPLIED = table({
  'EP1 KZ': 'HL2',
  EP2: 'HL2 EP1',
  MBASE: 'VSCRIPT',
  MESA: 'HL2 INST_IO',
  GMOD: 'HL2 EP1 EP2 INST_IO',
  'EZ1 EZ2': 'HL2 EP1 EP2 MBASE VSCRIPT',
  TF2: 'PROP_SCALING VSCRIPT',
  'L4D2 ASW P2': 'INST_IO VSCRIPT',
  CSGO: 'INST_IO PROP_SCALING VSCRIPT PROPCOMBINE',
  P2DES: 'P2 INST_IO PROP_SCALING VSCRIPT PROPCOMBINE',
  PSA: 'P1',
  'P2SIXENSE P2EDU': 'P2',
  PEE15: 'P1 HL2 EP1 EP2 MBASE VSCRIPT',
  PEE2: 'P2 HL2 EP1 EP2 INST_IO VSCRIPT',
});

const SPECIAL = ['ENGINE', 'SRCTOOLS', 'PROPPER', 'COMPLETE', 'BEE2'];

export const KNOWN_TAGS: ReadonlySet<string> = new Set([
  ...GAMES,
  ...BRANCHES.keys(),
  ...[...IMPLIED.values()].flat(),
  ...SPECIAL,
  ...GAMES.flatMap((game) => [`SINCE_${game}`, `UNTIL_${game}`]),
]);

/** The chosen tags and all that they imply, less those that are chosen as `!TAG` or `-TAG`. */
export function expandTags(chosen: readonly string[]): ReadonlySet<string> {
  const upper = chosen.map((tag) => tag.toUpperCase());
  const tags = new Set(upper.flatMap((tag) => [tag, ...(IMPLIED.get(tag) ?? [])]));
  const latest = Math.max(-1, ...upper.map((tag) => GAMES.indexOf(BRANCHES.get(tag)?.[0] ?? tag)));
  if (latest >= 0) {
    GAMES.forEach((game, index) => tags.add(`${index <= latest ? 'SINCE' : 'UNTIL'}_${game}`));
  }
  for (const tag of upper) if (/^[-!]/.test(tag)) tags.delete(tag.slice(1));
  return tags;
}

/** One plain tag must match if there are any, every `+TAG` must, and no `!TAG` or `-TAG` may. */
export function tagsMatch(written: readonly string[], active: ReadonlySet<string>): boolean {
  let plain: boolean | undefined;
  for (const tag of written) {
    const present = active.has(tag.replace(/^[-+!]/, '').toUpperCase());
    if (/^[-+!]/.test(tag)) {
      if (present !== tag.startsWith('+')) return false;
    } else plain = plain === true || present;
  }
  return plain ?? true;
}
