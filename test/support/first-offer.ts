/** Types the start of a word at the places of a class, and accepts what completion offers first. */
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { valueShapeOf } from '../../server/src/dialects/types';
import { complete } from '../../server/src/features/completion/index';
import { cursorAt } from '../../server/src/features/cursor';
import { membersOf } from '../../server/src/syntax/tree';

/** Each place replaces a span with text, in which `$0` is the cursor. */
export function placesIn(item) {
  const { body, bases } = item.node;
  const at = (offset, text) => ({ start: offset, end: offset, text });
  const retyped = ({ start, end, text }, letters) => ({
    start,
    end,
    text: `${text.slice(0, letters)}$0`,
  });
  const keys = membersOf(item).filter(({ kind }) => kind === 'key');
  const flags = keys.find(({ type }) => valueShapeOf(type.text) === 'flags');
  const choices = keys.find((key) => key.default && valueShapeOf(key.type.text) === 'choices');
  const members = new Set([flags, choices, keys[0], membersOf(item).at(-1)].filter(Boolean));
  return [
    ...[...members].flatMap(({ type }) => [retyped(type, 0), retyped(type, 2)]),
    ...[...members].map(({ type }) => at(type.end + 1, ' $0 ')),
    at(body.end - 1, '\n\t$0\n'),
    ...(flags
      ? [at(flags.list.end - 1, '\n\t$0\n')]
      : [at(body.end - 1, '\n\tspawnflags(fl$0)\n')]),
    ...(choices ? [retyped(choices.default, 0)] : []),
    ...(bases.length > 0 ? [at(bases.at(-1).end, ', $0')] : []),
  ];
}

export function firstOffer({ suggestions }, typed) {
  return suggestions
    .filter(({ label }) => label.toLowerCase().startsWith(typed.toLowerCase()))
    .sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0) || (a.label < b.label ? -1 : 1))[0];
}

export const filledIn = (template) => template.replace(/\$\{\d+:([^}]*)\}|\$\d/g, '$1');

/** The errors and warnings that the class gains from the first offer at a place. The text is put back. */
export function reportedAfterAccepting(workspace, path, index, place) {
  const file = () => workspace.files.get(path);
  const [offset, original] = [file().startOf(index), file().items[index].text];
  const lengthOfRest = file().length - original.length;
  const endOfClass = () => offset + file().length - lengthOfRest;
  const findings = () =>
    diagnose(workspace, path)
      .filter(({ severity }) => severity === 'error' || severity === 'warning')
      .filter(
        ({ range }) =>
          file().offsetAt(range.start) >= offset && file().offsetAt(range.start) < endOfClass(),
      );
  if (findings().length > 0) return [];

  const [before, after] = place.text.split('$0');
  workspace.edit(path, {
    start: offset + place.start,
    end: offset + place.end,
    text: before + after,
  });
  const completion = complete(
    cursorAt(workspace, path, file().positionAt(offset + place.start + before.length)),
  );
  const offer = firstOffer(completion, /\w*$/.exec(before)[0]);
  let gained = [];
  // These are only the start of a member or of a type.
  if (offer && !/^input$|:$/.test(offer.label)) {
    const { start, end } = offer.templateRange ?? completion.range;
    const text = offer.template ? filledIn(offer.template) : (offer.text ?? offer.label);
    workspace.edit(path, { start: file().offsetAt(start), end: file().offsetAt(end), text });
    gained = findings().map(
      ({ message }) => `'${offer.label}' at ${JSON.stringify(place.text)}: ${message}`,
    );
  }
  workspace.edit(path, { start: offset, end: endOfClass(), text: original });
  return gained;
}
