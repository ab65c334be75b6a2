import { complete } from '../../server/src/features/completion/index';
import { TRIGGER_CHARACTERS } from '../../server/src/features/completion/line-end';
import { cursorAt } from '../../server/src/features/cursor';

/** As editors filter a list: the typed letters must come in order. */
const matches = (label, typed) =>
  new RegExp([...typed].map((letter) => letter.replace(/\W/, '\\$&')).join('.*'), 'i').test(label);

/** The label that Enter would accept, had the character before this position just been typed. */
export function acceptedByEnter(workspace, path, position) {
  const line = workspace.files.get(path).lineText(position.line);
  const last = line.charAt(position.character - 1);
  const trigger = TRIGGER_CHARACTERS.includes(last) ? last : undefined;
  if (!trigger && !/\w/.test(last)) return undefined;
  const { suggestions, range } = complete(cursorAt(workspace, path, position), trigger);
  const typed = line.slice(range.start.character, position.character);
  return suggestions.find(({ label }) => matches(label, typed))?.label;
}

/** The lines at whose end a list would be open, also before blanks and a comment. */
export function surprisesIn(workspace, path) {
  return workspace.files
    .get(path)
    .text.split(/\r\n?|\n/)
    .flatMap((text, line) => {
      const ends = new Set([text.trimEnd().length, text.replace(/\s*\/\/[^"]*$/, '').length]);
      return [...ends].flatMap((character) => {
        const label = acceptedByEnter(workspace, path, { line, character });
        return label === undefined ? [] : `${line + 1}: ${text.trim()} -> ${label}`;
      });
    });
}
