/** The ways to silence a rule: for a line, for a file and for the project. */
import type { Diagnostic } from '../../checks/diagnostic';
import { lineEndingOf } from '../../checks/fixes/move-items';
import type { Fix } from '../../checks/rule';
import { syntax } from '../../checks/rules/syntax/syntax';
import type { SourceFile } from '../../syntax/source-file';

/** A comment on a line of its own, unless that would land inside a string or a join. */
function forLine(file: SourceFile, { code, range: { start } }: Diagnostic): Fix[] {
  const at = file.offsetAt({ line: start.line, character: 0 });
  const index = file.indexAt(at);
  const inString = file.items[index]?.quirks.some(
    (quirk) => quirk.start < at - file.startOf(index) && at - file.startOf(index) < quirk.end,
  );
  const above = start.line > 0 ? file.lineText(start.line - 1) : '';
  if (inString || /\+\s*$/.test(above)) return [];
  const indent = /^[ \t]*/.exec(file.lineText(start.line))?.[0] ?? '';
  const listed = /^\s*\/\/\s*fgd-disable-next-line(?= \w)/.exec(above)?.[0];
  const end =
    listed === undefined ? at : file.offsetAt({ line: start.line - 1, character: listed.length });
  const text =
    listed === undefined
      ? `${indent}// fgd-disable-next-line ${code}${lineEndingOf(file)}`
      : ` ${code}`;
  return [
    { title: `Silence '${code}' for this line`, edits: [{ start: end, end, text }], safe: false },
  ];
}

function forFile(file: SourceFile, { code }: Diagnostic): Fix {
  const first = file.lineText(0);
  const listed = /^\ufeff?\s*\/\/\s*fgd-disable-file(?= \w)/.exec(first)?.[0];
  const at = listed?.length ?? Number(first.startsWith('\ufeff'));
  const text =
    listed === undefined ? `// fgd-disable-file ${code}${lineEndingOf(file)}` : ` ${code}`;
  return {
    title: `Silence '${code}' for this file`,
    edits: [{ start: at, end: at, text }],
    safe: false,
  };
}

const forProject = ({ code }: Diagnostic): Fix => ({
  title: `Silence '${code}' for the project`,
  edits: [],
  safe: false,
  command: ['silenceRule', code],
});

/** An error is to be fixed, so it gets none. */
export function silencings(file: SourceFile, diagnostic: Diagnostic): Fix[] {
  if (diagnostic.severity === 'error' || diagnostic.code === syntax.code) return [];
  return [...forLine(file, diagnostic), forFile(file, diagnostic), forProject(diagnostic)];
}
