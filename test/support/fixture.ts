/**
 * A test is FGD text with markers. `$0` is the cursor and «this» is a range. A line such as
 * `//- other.fgd` starts another file; the first is `main.fgd` unless it is named.
 */
import assert from 'node:assert/strict';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { requireDialect } from '../../server/src/dialects/index';
import { cursorAt } from '../../server/src/features/cursor';
import { gameReaders } from '../../server/src/game/readers';
import { Workspace } from '../../server/src/game/workspace';
import { applyEdits } from '../../server/src/syntax/lines';
import { memoryHost } from './memory-host';

export const ROOT = '/mod';

function dedent(source) {
  if (!source.startsWith('\n')) return source;
  const indent = /^\n+( *)/.exec(source)[1];
  return source
    .slice(1)
    .replace(new RegExp(`^${indent}`, 'gm'), '')
    .replace(/ +$/, '');
}

export function workspaceOf(files, target?) {
  const overrides = target ? { targets: target.split(',').map(requireDialect) } : {};
  const workspace = new Workspace(memoryHost(files), gameReaders, { overrides });
  workspace.index.roots = [ROOT];
  Array.from(workspace.buildIndex());
  return workspace;
}

export function fixture(source, target?, others = new Map()) {
  const files = new Map();
  const marked = [];
  let cursor;
  const parts = dedent(source).split(/^\/\/- (.+)\n/m);
  const named = parts[0] === '' && parts.length > 1 ? parts.slice(1) : ['main.fgd', ...parts];
  for (let index = 0; index < named.length; index += 2) {
    const path = `${ROOT}/${named[index]}`;
    let text = '';
    const open = [];
    for (const piece of named[index + 1].split(/(«|»|\$0)/)) {
      if (piece === '$0') cursor = { path, offset: text.length };
      else if (piece === '«') open.push(text.length);
      else if (piece === '»') marked.push({ path, start: open.pop(), end: text.length });
      else text += piece;
    }
    files.set(path, text);
  }
  for (const [path, content] of others) files.set(path, content);
  const workspace = workspaceOf(files, target);
  const path = cursor?.path ?? [...files.keys()][0];
  const file = workspace.files.get(path);
  const position = cursor && file.positionAt(cursor.offset);
  return {
    files,
    workspace,
    path,
    file,
    position,
    cursor: position && cursorAt(workspace, path, position),
    places: marked.map((span) => ({
      path: span.path,
      range: workspace.files.get(span.path).rangeOf(span),
    })),
  };
}

const label = ({ path, range: { start, end } }) =>
  `${path} ${start.line + 1}:${start.character + 1}-${end.line + 1}:${end.character + 1}`;

export function assertPlaces(actual, expected, message?) {
  assert.deepEqual(actual.map(label).sort(), expected.map(label).sort(), message);
}

export function allDiagnostics({ files, workspace }) {
  return [...files.keys()]
    .filter((path) => /\.fgd$/i.test(path))
    .flatMap((path) => diagnose(workspace, path).map((found) => ({ ...found, path })));
}

/** The marked ranges are exactly the diagnostics, and each line `severity code: message` matches in turn. */
export function expectDiagnostics(source, expected: RegExp[] = [], target?) {
  const made = fixture(source, target);
  // Most fixtures are too small to use every base that they declare.
  const wantsUnused = expected.some(({ source }) => source.includes('unused-base'));
  const found = allDiagnostics(made).filter(({ code }) => wantsUnused || code !== 'unused-base');
  const lines = found.map(({ severity, code, message }) => `${severity} ${code}: ${message}`);
  assert.equal(lines.length, expected.length, lines.join('\n') || 'nothing was found');
  expected.forEach((pattern, index) => assert.match(lines[index], pattern));
  assertPlaces(found, made.places);
  return found;
}

export function applyTextEdits(file, edits) {
  return applyEdits(
    file.text,
    edits.map(({ range, newText }) => ({
      start: file.offsetAt(range.start),
      end: file.offsetAt(range.end),
      text: newText,
    })),
  );
}

export { dedent };
