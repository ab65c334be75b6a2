/** A repair is trusted only if its line then reads well. A second typo there may change what was meant. */
import { applyEdits } from '../../syntax/lines';
import { SourceFile } from '../../syntax/source-file';
import type { ParseError, Span, Item, Repair } from '../../syntax/tree';

/** One error hides the next on its line, so they come to light one by one. */
const MAX_ROUNDS = 8;

function errorsIn(file: SourceFile): ParseError[] {
  return file.items.flatMap(({ errors }, index) => {
    const moved = <Part extends Span>(span: Part): Part => {
      const offset = file.startOf(index);
      return { ...span, start: offset + span.start, end: offset + span.end };
    };
    return errors.map((error) => ({ ...moved(error), fix: error.fix && moved(error.fix) }));
  });
}

/** No certain repair adds or removes a line, so the numbers hold for the item as it is. */
function linesLeftBroken({ text }: Item): ReadonlySet<number> {
  let file = SourceFile.parse(text);
  for (let round = 0; ; round++) {
    const errors = errorsIn(file);
    const repairs = errors.flatMap(({ fix }) => (fix?.certain ? fix : []));
    if (repairs.length === 0 || round === MAX_ROUNDS)
      return new Set(errors.map(({ start }) => file.positionAt(start).line));
    file = SourceFile.parse(applyEdits(file.text, repairs));
  }
}

const known = new WeakMap<Item, { file: SourceFile; broken: ReadonlySet<number> }>();

export function isCertain(item: Item, repair: Repair): boolean {
  if (!repair.certain) return false;
  const lines = known.get(item) ?? {
    file: SourceFile.parse(item.text),
    broken: linesLeftBroken(item),
  };
  known.set(item, lines);
  return !lines.broken.has(lines.file.positionAt(repair.start).line);
}
