/** The keys of a class that only other entities read, as a train reads `wait` of each corner of its path. */
import type { Analysis } from '../analysis';
import { readAt, USUAL_KEY } from '../classes/class-keys';
import { PATH_NODE, type CodeMember, type Located } from '../facts';
import { isPathNode } from '../engines/usual-keys';
import type { ClassCode } from './class-code';

export function foreignKeysOf(
  className: string,
  { uses }: ClassCode,
  code: Analysis,
): Located<CodeMember>[] {
  const { routines } = code;
  const holders = [
    className,
    // A base that is linked too, such as `CBaseEntity`, stands for all that derive from it.
    ...code.linksOf(className).flatMap(({ owner }) => (code.isShared(owner) ? [] : owner)),
    ...(isPathNode(className) ? [PATH_NODE] : []),
  ];
  return holders
    .flatMap((holder) => routines.foreignReadsOf(holder))
    .flatMap(({ field, line, character, path, routine }) => {
      const key = code.keyFor(field);
      const variable = code.variableOf(field);
      if (
        !key ||
        key.isUseless ||
        variable === 'model' ||
        code.engine.names.stateFields.test(variable)
      )
        return [];
      const isSetByGame = USUAL_KEY.test(field)
        ? uses.get(variable)?.some(({ write }) => write)
        : routines.writes(field);
      return isSetByGame ? [] : readAt(key, { read: { line, character }, path, routine });
    });
}
