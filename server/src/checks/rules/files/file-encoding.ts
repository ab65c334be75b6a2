/** A file whose encoding the level editor or the text editor gets wrong. */
import { countOf } from '../../../base/english';
import { quoted } from '../../../base/excerpts';
import {
  hiddenBackslashesIn,
  looksDoubleByte,
  mayHideBackslash,
  NAME_THE_ENCODING,
} from '../../../project/encodings/double-byte';
import { REPLACEMENT, type CodePage, type Strays } from '../../../project/host';
import { misreadingOf, undecodedIn } from '../../../project/encodings/misread';
import { straysAlone } from '../../../project/encodings/stray-bytes';
import { looksWestern } from '../../../project/encodings/western';
import { ASSUMED_CODE_PAGE } from '../../../project/encodings/windows-1252';
import { lexemesOf } from '../../../syntax/items';
import { isAscii } from '../../../syntax/literals';
import type { Edit, Item, Span } from '../../../syntax/tree';
import type { Finding, ItemContext, Rule } from '../../rule';

export const byteOrderMark: Rule = {
  code: 'byte-order-mark',
  severity: 'error',
  summary:
    'The file is saved with a byte-order mark. Hammer 4 hangs on it, and TrenchBroom refuses the file. This is reported only when the target is set or clearly detected.',
  example: {
    target: 'hammer4',
    wrong: '\ufeff@PointClass = lamp []',
    right: '@PointClass = lamp []',
  },
  checkFile({ workspace, entry }, report) {
    const encoding = workspace.files.byteOrderMark(entry.path);
    if (encoding === undefined || workspace.targets.of(entry.path).how === 'guessed') return;
    report({
      at: { start: 0, end: 0 },
      message: `This file is saved as ${encoding} with a byte-order mark.`,
      advice: 'Save it as UTF-8 without one.',
      reaction: ({ mistakes }) => mistakes.byteOrderMark,
    });
  },
};

const characterAt = (offset: number): Span => ({ start: offset, end: offset + 1 });

function openedWrongly({
  workspace: { files },
  entry: { path },
}: ItemContext): Finding | undefined {
  const misreading = misreadingOf(files, path);
  if (!misreading) return undefined;
  const { offset, encoding } = misreading;
  const danger = 'Saving it now would destroy this character and others like it.';
  const common = { at: characterAt(offset), severity: 'warning' } as const;
  const isUnnamed = files.savedEncoding(path)?.codePage === ASSUMED_CODE_PAGE;
  if (isUnnamed && !looksWestern(files.savedText(path) ?? ''))
    return {
      ...common,
      message: `This file is not Unicode, and was opened in the wrong encoding. ${danger}`,
      advice: `${NAME_THE_ENCODING}, and reopen it.`,
    };
  return {
    ...common,
    message: `This file is saved as ${encoding}, but was opened in another encoding. ${danger}`,
    advice: `Reopen it as ${encoding}.`,
    fixes: [
      () => ({
        title: `Reopen as ${encoding}`,
        edits: [],
        safe: false,
        command: ['reopen', encoding],
      }),
    ],
  };
}

function namedWrongly({ workspace, entry }: ItemContext): Finding | undefined {
  const undecoded = undecodedIn(workspace.files, entry.path);
  return (
    undecoded && {
      at: characterAt(undecoded.offset),
      severity: 'warning',
      message: `The bytes here are not ${undecoded.encoding} text.`,
      advice: 'Name the encoding that this file is saved in.',
    }
  );
}

/** The places where an editor has put its mark for the strays, if each can be told which it stands for. */
function retypedStrays(text: string, strays: Strays): Edit[] | undefined {
  const marks = Array.from(text.matchAll(new RegExp(REPLACEMENT, 'g')), ({ index }) => index);
  if (marks.length !== strays.offsets.length || !looksWestern(straysAlone(strays)))
    return undefined;
  return strays.offsets.map((offset, index) => ({
    ...characterAt(marks[index] ?? 0),
    text: strays.text.charAt(offset),
  }));
}

function strayBytes({ workspace, entry, file }: ItemContext): Finding | undefined {
  const strays = workspace.files.savedEncoding(entry.path)?.strays;
  if (!strays) return undefined;
  const { text } = file;
  const isOpen = workspace.files.isOpen(entry.path) && text !== strays.text;
  const offset = isOpen ? text.indexOf(REPLACEMENT) : (strays.offsets[0] ?? 0);
  if (offset < 0) return undefined;
  const { length } = strays.offsets;
  const others = length > 1 ? ` and ${countOf(length - 1, 'other')} are` : ' is';
  const edits = isOpen ? retypedStrays(text, strays) : undefined;
  return {
    at: characterAt(offset),
    severity: 'warning',
    message: `This file is saved as UTF-8, but this byte${others} in another encoding. Saving it in a text editor would destroy such a character.`,
    advice: 'Type it again.',
    fixes: edits && [
      () => ({ title: 'Restore the characters, as Windows-1252 has them', edits, safe: false }),
    ],
  };
}

function needsName({ file: { text } }: ItemContext): Finding[] {
  const offset = text.search(/[^\0-\x7f]\\/);
  const isMisread = offset >= 0 && ASSUMED_CODE_PAGE.encode(text) !== undefined;
  if (!isMisread || !looksDoubleByte(text) || !mayHideBackslash(text)) return [];
  return [
    {
      at: characterAt(offset),
      severity: 'warning',
      message:
        'This file is not Unicode, and some of its backslashes may be the second byte of a character.',
      advice: `${NAME_THE_ENCODING}.`,
    },
  ];
}

const hiddenByItem = new WeakMap<Item, { codePage: CodePage; spans: Span[] }>();

/** Those in strings. A comment is skipped whatever it holds. */
function hiddenBackslashesOf(item: Item, codePage: CodePage): Span[] {
  const known = hiddenByItem.get(item);
  if (known?.codePage === codePage) return known.spans;
  const strings = isAscii(item.text) ? [] : lexemesOf(item).filter(({ kind }) => kind === 'string');
  const spans = strings.flatMap(({ start, end }) =>
    hiddenBackslashesIn(item.text.slice(start, end), codePage).map((span) => ({
      start: start + span.start,
      end: start + span.end,
    })),
  );
  hiddenByItem.set(item, { codePage, spans });
  return spans;
}

/** Hammer 4 reads bytes, and has no way to escape this one. */
function hiddenBackslashes({ file }: ItemContext, codePage: CodePage): Finding[] {
  return file.items.flatMap((item, index) =>
    hiddenBackslashesOf(item, codePage).map(({ start, end }) => ({
      at: { start: file.startOf(index) + start, end: file.startOf(index) + end },
      message: `In ${codePage.name}, the second byte of ${quoted(item.text.slice(start, end))} is a backslash.`,
      advice: 'Use another character.',
      reaction: ({ constructs }) => constructs['backslash-escape'],
    })),
  );
}

export const wrongEncoding: Rule = {
  code: 'wrong-encoding',
  severity: 'warning',
  summary:
    'The file is read in the wrong encoding. The text editor may have opened a Windows-1252 file as UTF-8, and saving it would destroy characters such as `ü` and `°`. The setting `encoding` may be wrong or missing. A UTF-8 file may have bytes of another encoding. Or Hammer 4 takes the second byte of a Shift JIS, Big5 or GBK character for a backslash.',
  checkFile(context, report) {
    const lost = openedWrongly(context) ?? namedWrongly(context) ?? strayBytes(context);
    const codePage = context.workspace.files.savedEncoding(context.entry.path)?.codePage;
    if (lost) report(lost);
    else if (codePage === ASSUMED_CODE_PAGE) needsName(context).forEach(report);
    else if (codePage) hiddenBackslashes(context, codePage).forEach(report);
  },
};
