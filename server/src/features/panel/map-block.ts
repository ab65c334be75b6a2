/** The block of text that an entity's values give in the editor's own map format. */
import type { ResolvedClass } from '../../model/classes/resolved-class';
import type { Entity, EntityKey } from '../../protocol/entity';

/** Neither format has a way to write a quote or a line break in a value. */
const inQuotes = (text: string): string =>
  `"${text.replaceAll('"', "'").replace(/[\r\n]+/g, ' ')}"`;

export function mapBlockOf(
  resolved: ResolvedClass,
  keys: readonly EntityKey[],
): Pick<Entity, 'mapFormat' | 'mapText'> {
  const { savesVmf } = resolved.dialect;
  const pairs = new Map(savesVmf ? [['id', '1']] : []).set('classname', resolved.name);
  if (resolved.role === 'point') pairs.set('origin', '0 0 0');
  for (const { name, value } of keys)
    if (value !== '' && name !== 'classname') pairs.set(name, value);
  const lines = [...pairs].map((pair) => pair.map(inQuotes).join(' '));
  if (!savesVmf) return { mapFormat: '.map', mapText: ['{', ...lines, '}'].join('\n') };
  const block = resolved.name.toLowerCase() === 'worldspawn' ? 'world' : 'entity';
  return {
    mapFormat: '.vmf',
    mapText: [block, '{', ...lines.map((line) => `\t${line}`), '}'].join('\n'),
  };
}
