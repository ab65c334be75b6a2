/** Compares each entity of a source with the one that the target builds from the converted text. */
import assert from 'node:assert/strict';
import { boxOf, fullStrength, numericArguments } from '../../server/src/appearance/box';
import { defaultsOf } from '../../server/src/appearance/defaults';
import { shownModel } from '../../server/src/appearance/shown-model';
import { Bundle } from '../../server/src/bundle/bundle';
import { convert } from '../../server/src/convert/index';
import { defaultOf } from '../../server/src/bundle/key-type';
import { requireDialect } from '../../server/src/dialects/index';
import { valueShapeOf } from '../../server/src/dialects/types';
import { flagBit, flagStartsOn, tagsId } from '../../server/src/model/classes/members';
import { ROOT, workspaceOf } from './fixture';

/** Quotes, slashes, line breaks and spaces are rewritten for each editor. The words must stay. */
const wordsOf = (text = '') => text.replace(/\\+n/g, '').replace(/[^\p{L}\p{N}]|n/gu, '');

function appearanceOf(resolved) {
  const [size, color] = ['size', 'color'].map((name) => resolved.helper(name)?.node);
  const parts = color && numericArguments(color)?.slice(0, 3);
  const scale = parts && 255 / fullStrength(parts, resolved.dialect);
  const isDrawn = resolved.role === 'point';
  return {
    color: parts?.map((part) => Math.round(part * scale)).join(),
    box: isDrawn && size ? JSON.stringify(boxOf(size)) : undefined,
    model: isDrawn ? shownModel(resolved, defaultsOf(resolved))?.model?.path : undefined,
  };
}

function meaningOf(bundle, member) {
  const { node } = member;
  const { dialect } = bundle.load;
  const shape = valueShapeOf(node.type?.text);
  const value = shape === 'flags' ? '' : (defaultOf(member, dialect) ?? '').trim();
  const options = bundle.variants
    .optionsOf(member)
    .map(({ node: option }) =>
      shape === 'flags'
        ? `${flagBit(option)} ${wordsOf(option.caption?.text)} ${flagStartsOn(option, dialect)}`
        : `${wordsOf(option.value.text)} ${wordsOf(option.caption?.text)}`,
    );
  // A boolean is the same as a list of No and Yes, and a key with no label shows its name.
  const isYesNo = shape === 'boolean' || options.join() === '0 No,1 Yes';
  return {
    shape: isYesNo ? 'boolean' : node.list && shape !== 'flags' ? 'choices' : shape,
    label: wordsOf(node.label?.text || node.name.text),
    default: value === '' || Number.isNaN(Number(value)) ? wordsOf(value) : Number(value),
    description: node.kind === 'key' ? wordsOf(member.description) : '',
    options: isYesNo ? [] : [...new Set(options)].sort(),
  };
}

/** For each part of the meaning, the notes that name a change to it. */
const EXCUSES = {
  color: /colour|'color'/i,
  box: /box|'size'/i,
  model: /model|studio|sprite|lightprop|one path/i,
  shape: /^The type|^The list/,
  label: /cut|label/,
  default: /^The default|^The label and/,
  description: /cut|^The label and/,
  options: /^The entry|^The list|cut/,
};

/** Gives the number of entities that it compared. */
export function assertRoundTrip(workspace, selection, target) {
  const { text, notes } = convert(workspace, selection, requireDialect(target));
  assert.ok(text !== undefined, notes[0]?.message);
  const path = `${ROOT}/out.fgd`;
  const before = new Bundle(workspace, selection);
  const after = new Bundle(workspaceOf(new Map([[path, text]]), target), { paths: [path] });
  const losses = notes.filter(({ kind }) => kind === 'loss');

  /** Whether a note of some kind stands within a part of the source. */
  const isNoted = (pattern, origin, span) => {
    const { path: file, range } = workspace.placeOf(origin, span);
    return losses.some(
      ({ path: noted, range: { start }, message }) =>
        noted === file &&
        start.line >= range.start.line &&
        start.line <= range.end.line &&
        pattern.test(message),
    );
  };
  const isNotedIn = (pattern, { item, path: file }) =>
    isNoted(pattern, { item, path: file }, { start: 0, end: item.node.body?.start ?? item.end });
  const assertSame = (what, old, now, isExcused) => {
    for (const part of Object.keys(old)) {
      if (JSON.stringify(old[part]) === JSON.stringify(now[part]) || isExcused(EXCUSES[part]))
        continue;
      assert.fail(
        `The ${part} of ${what}: ${old[part]} became ${now[part]}.\n${text.slice(0, 900)}`,
      );
    }
  };
  const keepsVariants = !selection.tags && !requireDialect(target).constructs.tags;
  const membersOf = (bundle, resolved) =>
    new Map(
      (keepsVariants ? [...resolved.members.values()] : bundle.variants.membersOf(resolved)).map(
        (member) => {
          const { kind, name, tags } = member.node;
          return [`${kind} ${name.text}${keepsVariants ? tagsId(tags) : ''}`, member];
        },
      ),
    );

  const entities = (bundle) =>
    [...bundle.classes.values()].filter(({ role }) => role === 'point' || role === 'solid');
  const results = new Map(entities(after).map((one) => [`${one.role} ${one.name}`, one]));
  assert.equal(results.size, entities(before).length);
  const compared = entities(before).filter((old) => !isNotedIn(/is renamed/, old));
  for (const old of compared) {
    const now = results.get(`${old.role} ${old.name}`);
    assert.ok(now, `${old.name} is kept`);
    assertSame(
      old.name,
      { description: wordsOf(old.description), ...appearanceOf(old) },
      { description: wordsOf(now.description), ...appearanceOf(now) },
      (pattern) => old.ancestry().some((one) => isNotedIn(pattern, one)),
    );
    const [olds, news] = [membersOf(before, old), membersOf(after, now)];
    for (const id of news.keys()) assert.ok(olds.has(id), `${old.name} gains the ${id}.\n${text}`);
    for (const [id, member] of olds) {
      const isExcused = (pattern) =>
        [member, ...member.options].some(({ origin, node }) => isNoted(pattern, origin, node));
      const kept = news.get(id);
      if (kept)
        assertSame(
          `${old.name}'s ${id}`,
          meaningOf(before, member),
          meaningOf(after, kept),
          isExcused,
        );
      else
        assert.ok(isExcused(/^The \w+ '.*' is dropped/), `${old.name} loses the ${id}.\n${text}`);
    }
  }
  return compared.length;
}
