/** What must hold for any input. The property tests and the corpus tests share these. */
import assert from 'node:assert/strict';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { Bundle } from '../../server/src/bundle/bundle';
import { convert } from '../../server/src/convert/index';
import { exportJson } from '../../server/src/convert/json/index';
import { requireDialect } from '../../server/src/dialects/index';
import { quickFixes, refactorings } from '../../server/src/features/refactor/code-actions';
import { colors } from '../../server/src/features/display/colors';
import { complete } from '../../server/src/features/completion/index';
import { cursorAt, itemsIn } from '../../server/src/features/cursor';
import { definition } from '../../server/src/features/navigation/definition';
import { entityAt } from '../../server/src/features/panel/entity';
import { formatText } from '../../server/src/features/format/index';
import {
  hierarchyRoot,
  subtypes,
  supertypes,
} from '../../server/src/features/navigation/hierarchy';
import { hover } from '../../server/src/features/hover/hover';
import { inlayHints } from '../../server/src/features/display/inlay-hints';
import { links } from '../../server/src/features/navigation/links';
import { foldingRanges, selectionRange } from '../../server/src/features/display/ranges';
import { highlights, references } from '../../server/src/features/navigation/references';
import { Refusal, rename } from '../../server/src/features/refactor/rename';
import { semanticTokens } from '../../server/src/features/display/semantic-tokens';
import { signatureHelp } from '../../server/src/features/hover/signature-help';
import { outline } from '../../server/src/features/navigation/symbols';
import { lexemesOf } from '../../server/src/syntax/items';
import { SourceFile } from '../../server/src/syntax/source-file';
import { ROOT, workspaceOf } from './fixture';

export const lexemeTexts = (file) =>
  file.items.flatMap((item) =>
    lexemesOf(item).map(({ start, end }) => item.text.slice(start, end)),
  );

const withoutBlanks = (text) => text.replace(/[^!-\ufefe\uff00-\uffff]|\s/g, '');

export function assertLossless(text) {
  const file = SourceFile.parse(text);
  assert.equal(file.items.map((item) => item.text).join(''), text);
  assert.equal(withoutBlanks(lexemeTexts(file).join('')), withoutBlanks(text));
}

export function assertFormatsSafely(text, options = {}) {
  const before = SourceFile.parse(text);
  const formatted = formatText(before, options);
  const after = SourceFile.parse(formatted);
  const faults = (file) => file.items.flatMap((item) => item.errors.map(({ message }) => message));
  assert.equal(formatted.replace(/[ \t]/g, ''), text.replace(/[ \t]/g, ''), 'only blanks change');
  assert.deepEqual(lexemeTexts(after), lexemeTexts(before));
  assert.deepEqual(faults(after), faults(before));
  assert.equal(formatText(after, options), formatted, 'a second pass changes nothing');
}

/** Asks every feature that works at a position. */
export function askEverythingAt(workspace, path, position) {
  const cursor = cursorAt(workspace, path, position);
  const range = { start: position, end: { line: position.line + 2, character: 0 } };
  for (const feature of [
    hover,
    definition,
    highlights,
    signatureHelp,
    hierarchyRoot,
    supertypes,
    subtypes,
  ])
    feature(cursor);
  const replaced = complete(cursor).range;
  assert.equal(replaced.start.line, replaced.end.line);
  references(cursor, true);
  selectionRange(cursor.file, position);
  quickFixes(workspace, path, cursor.file, range);
  refactorings(workspace, path, cursor.file, range);
  entityAt(cursor, { values: [], valuesOf: undefined }, ({ path: uri, range: { start } }) => ({
    uri,
    ...start,
  }));
  try {
    rename(cursor, 'renamed');
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

export function askEverythingOf(workspace, path) {
  const file = workspace.files.get(path);
  const sites = itemsIn(workspace, path);
  assert.ok(semanticTokens(sites).every((number) => number >= 0));
  const inside = ({ range, selectionRange: name, children = [] }) =>
    file.offsetAt(range.start) <= file.offsetAt(name.start) &&
    file.offsetAt(name.end) <= file.offsetAt(range.end) &&
    children.every(inside);
  assert.ok(outline(file).every(inside));
  colors(sites);
  inlayHints(sites);
  links(workspace, path);
  foldingRanges(file);
}

const YES_NO = new Map([
  ['yes', '1'],
  ['true', '1'],
  ['no', '0'],
  ['false', '0'],
]);

function sameDefault(before, after) {
  const [old, now] = [before.default ?? '', after.default ?? ''];
  if (old === now || (/^bool/.test(before.type) && YES_NO.get(old.toLowerCase()) === now))
    return true;
  return (
    after.type === 'integer' && (old.trim() === '' ? now === '' : parseFloat(old) === Number(now))
  );
}

/** The result has no error for the target, and each entity keeps its keys and defaults or the loss is listed. */
export function assertConverts(workspace, selection, target) {
  const { text, notes } = convert(workspace, selection, requireDialect(target));
  const path = `${ROOT}/out.fgd`;
  const output = workspaceOf(new Map([[path, text]]), target);
  const errors = diagnose(output, path).filter(({ severity }) => severity === 'error');
  assert.deepEqual(
    errors.map(
      ({ message, range }) => `${message}\n${output.files.get(path).lineText(range.start.line)}`,
    ),
    [],
  );

  const losses = notes.filter(({ kind }) => kind === 'loss').map(({ message }) => message);
  const listed = (name, what) =>
    losses.some((message) => message.includes(`'${name.slice(0, 50)}`) && what.test(message));
  const entities = (from, chosen) =>
    exportJson(new Bundle(from, chosen)).classes.filter(
      ({ role }) => role === 'point' || role === 'solid',
    );
  const converted = new Map(
    entities(output, { paths: [path] }).map((entity) => [`${entity.role} ${entity.name}`, entity]),
  );
  for (const entity of entities(workspace, selection)) {
    if (listed(entity.name, /is renamed/)) continue;
    const result = converted.get(`${entity.role} ${entity.name}`);
    assert.ok(result, `${entity.name} is kept`);
    const namesakes = (keys, name) =>
      keys.filter((key) => key.name.toLowerCase() === name.toLowerCase());
    for (const key of result.keys)
      assert.ok(
        namesakes(entity.keys, key.name).length > 0,
        `${entity.name} gains no key ${key.name}`,
      );
    for (const key of entity.keys) {
      const variants = result.keys.filter(({ name }) => name === key.name);
      const kept = variants.find(({ tags }) => tags.join() === key.tags.join()) ?? variants[0];
      const varies = key.tags.length > 0 || namesakes(entity.keys, key.name).length > 1;
      if (varies && listed(key.name, /variant|same name/)) continue;
      assert.ok(
        kept ?? listed(key.name, /^The key .* is dropped/),
        `${entity.name} keeps ${key.name}`,
      );
      const selects =
        key.flags.some(({ tags }) => tags.length > 0) ||
        new Set(key.flags.map(({ value }) => value)).size < key.flags.length;
      if (
        !kept ||
        selects ||
        key.flags.some(({ value }) => listed(`${value}'`, /^The entry/)) ||
        listed(key.name, /^The default of .* (?:becomes|is dropped)/)
      )
        continue;
      assert.ok(
        sameDefault(key, kept),
        `${entity.name}.${key.name}: ${key.default} became ${kept.default}`,
      );
    }
  }
  return text;
}
