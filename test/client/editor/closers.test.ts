import assert from 'node:assert/strict';
import { Closers } from '../../../client/src/editor/closers';

const PAIRS = { '[': ']', '(': ')', '{': '}' };

/** Types as an editor does that closes brackets. The doubles are removed after every `lag` keys. */
function typed(keys, lag, after = '') {
  const closers = new Closers();
  let text = after;
  let cursor = 0;
  const apply = (...changes) => {
    for (const change of changes.toSorted((a, b) => b.rangeOffset - a.rangeOffset))
      text =
        text.slice(0, change.rangeOffset) +
        change.text +
        text.slice(change.rangeOffset + change.rangeLength);
    closers.update(changes, (start, end) => text.slice(start, end));
  };
  const removeDoubles = () =>
    apply(
      ...closers.doubles.map(({ start, end }) => ({
        rangeOffset: start,
        rangeLength: end - start,
        text: '',
      })),
    );
  [...keys].forEach((key, index) => {
    const splitsPair =
      key === '\n' && text[cursor] !== undefined && PAIRS[text[cursor - 1]] === text[cursor];
    apply({
      rangeOffset: cursor++,
      rangeLength: 0,
      text: key + (splitsPair ? '\n' : (PAIRS[key] ?? '')),
    });
    if (index % lag === 0) removeDoubles();
  });
  removeDoubles();
  return text;
}

describe('typing a bracket that the editor has added', () => {
  const CLASS = 'model({{\n"a"\n}}) = a\n[\nk(flags) = [\n1\n]\n]';

  for (const lag of [1, 2, 7])
    it(`leaves one, if the editor follows every ${lag} keys`, () =>
      assert.equal(typed(CLASS, lag), CLASS));

  it('leaves a bracket that was there before', () =>
    assert.equal(typed('1\n]', 1, '\n]'), '1\n]\n]'));

  it('leaves one of another kind', () => assert.equal(typed('[\n)', 1), '[\n)\n]'));
});
