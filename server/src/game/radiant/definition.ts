/** Reads one comment in which a game defines an entity for Radiant. */
import { quoted } from '../../base/excerpts';
import type { ClassDescription, MemberDescription } from '../classes/description';
import { parseBlock, type Block } from './block';
import { parseHeader, type Broken } from './header';
import { draftKey, inWords } from './key';
import { joinLines, readProse, type Prose } from './prose';

export const OPENER = '/*QUAKED';

/** What the block says of a key wins over what the text says. */
function keysOf({ keys }: Prose, { choices, defaults }: Block): MemberDescription[] {
  const names = new Set([...choices.keys(), ...defaults.keys(), ...keys.keys()]);
  return [...names].map((name) => {
    const key = draftKey(name, keys.get(name) ?? { lines: [] });
    const listed = choices.get(name);
    return {
      ...key,
      default: defaults.get(name) ?? key.default,
      ...(listed && { choices: listed }),
    };
  });
}

/** `comment` starts with `/*QUAKED`, and may lack its closing mark. */
export function parseDefinition(comment: string): ClassDescription | Broken {
  const inside = comment.slice(OPENER.length).replace(/\*\/\s*$/, '');
  const [first = '', ...lines] = inside.split(/\r\n?|[\n\u2028\u2029]/);
  const header = parseHeader(first.trim());
  if ('problem' in header) return header;
  const block = parseBlock(lines.join('\n'));
  if ('problem' in block) return { problem: `In ${quoted(header.name)}: ${block.problem}` };
  const prose = readProse(block.rest, header.flags.values());
  return {
    ...header,
    description: joinLines(prose.description) || undefined,
    bases: block.bases,
    model: prose.model,
    ...block.model,
    members: keysOf(prose, block),
    flags: Array.from(header.flags, ([bit, word]) => ({
      bit,
      caption: inWords(word),
      description: joinLines(prose.flags.get(word.toLowerCase()) ?? []) || undefined,
    })),
  };
}
