/** Extracts the selected members into a new base class. */
import { insertBefore, lineEndingOf } from '../../checks/fixes/move-items';
import type { Fix, ItemContext } from '../../checks/rule';
import { resolveClass } from '../../model/classes/inheritance';
import type { Load } from '../../model/load/load';
import { memberId } from '../../model/classes/members';
import { helpersNamed, type ResolvedClass } from '../../model/classes/resolved-class';
import {
  endOfLine,
  indentAt,
  startOfLine,
  startOfLinesAbove,
  startOfNextLine,
} from '../../syntax/lines';
import { membersOf, type Edit, type Member, type Span } from '../../syntax/tree';

function freeName(load: Load, stem: string): string {
  for (let count = 1; ; count++) {
    const name = `${stem.replace(/\W/g, '_')}_base${count > 1 ? count : ''}`;
    if (load.named(name).length === 0) return name;
  }
}

/** The members' whole lines with the comments above them, or their bare text if they share a line. */
function linesOf(text: string, first: Member, last: Member): Span & { whole: boolean } {
  const start = startOfLine(text, first.start);
  const whole =
    text.slice(start, first.start).trim() === '' &&
    /^\s*(?:\/\/.*)?$/.test(text.slice(last.end, endOfLine(text, last.end)));
  if (!whole) return { start: first.start, end: last.end, whole };
  return {
    start: startOfLinesAbove(text, start, /^\s*\/\//),
    end: startOfNextLine(text, last.end),
    whole,
  };
}

/** The new base takes over the class's bases if it overrides any of their members. */
function linkTo(name: string, { item }: ResolvedClass, takesOver: boolean): Edit[] {
  const helpers = helpersNamed(item, 'base');
  const last = helpers.at(-1);
  const { end } = item.node.keyword;
  if (!last) return [{ start: end, end, text: ` base(${name})` }];
  const after = last.arguments.at(-1)?.end;
  if (!takesOver && after !== undefined) return [{ start: after, end: after, text: `, ${name}` }];
  return helpers.map((helper) => ({
    start: helper.start,
    end: helper.end,
    text: helper === last ? `base(${name})` : '',
  }));
}

/** `selection` counts from the start of the item. */
export function extractBase(
  { load, entry, file, offset }: ItemContext,
  selection: Span,
): Fix | undefined {
  const resolved = resolveClass(load, entry);
  const { item } = entry;
  const members = membersOf(item).filter(
    ({ start, end }) => start < selection.end && selection.start < end,
  );
  const [first] = members;
  const last = members.at(-1);
  if (
    !resolved ||
    !first ||
    !last ||
    selection.start === selection.end ||
    item.errors.length > 0 ||
    entry.role === 'patch'
  )
    return undefined;
  const name = freeName(load, resolved.name);
  const eol = lineEndingOf(file);
  const lines = linesOf(item.text, first, last);
  const text = item.text.slice(lines.start, lines.end);
  const takesOver = members.some((member) => resolved.inherited(memberId(member, load.dialect)));
  const bases = takesOver
    ? `base(${resolved.item.node.bases.map((base) => base.text).join(', ')}) `
    : '';
  const body = lines.whole ? text : (indentAt(item.text, first.start) || '\t') + text + eol;
  const inClass = [
    ...linkTo(name, resolved, takesOver),
    { start: lines.start, end: lines.end, text: '' },
  ];
  return {
    title: `Extract into the base class '${name}'`,
    edits: [
      insertBefore(file, file.indexAt(offset), [
        `@BaseClass ${bases}= ${name}${eol}[${eol}${body}]${eol}`,
      ]),
      ...inClass.map((edit) => ({ ...edit, start: offset + edit.start, end: offset + edit.end })),
    ],
    safe: false,
  };
}
