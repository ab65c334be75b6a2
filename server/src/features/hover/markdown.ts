/** Markdown in which the text of an FGD stays text: no links, images, HTML or emphasis. */

const MAX_TEXT_LENGTH = 4000;
const SPECIAL =
  /[\\`*[\]<>|~&$]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|:(?=\/\/)|(?<=www)\.|(?<=\w)@|^[-+=#]|(?<=^\d+)[.)]/gim;

function shortened(text: string): string {
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}...` : text;
}

export function plain(text: string): string {
  const lines = shortened(text).split(/\r\n?|\n/);
  return lines.map((line) => line.trim().replace(SPECIAL, '\\$&')).join('  \n');
}

function fenceFor(text: string, least: number): string {
  return '`'.repeat(
    (text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), least),
  );
}

export function code(text: string): string {
  const line = shortened(text).replace(/\s+/g, ' ') || '""';
  const fence = fenceFor(line, 1);
  return fence.length > 1 ? `${fence} ${line} ${fence}` : fence + line + fence;
}

export function codeBlock(text: string): string {
  const content = shortened(text);
  const fence = fenceFor(content, 3);
  return `${fence}fgd\n${content}\n${fence}`;
}

export function paragraphs(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

/** For a client that shows no Markdown. */
export function withoutMarkup(markdown: string): string {
  return markdown.replace(/^`{3,}(?:fgd)?$\n?/gm, '').replace(/\\([!-/:-@[-`{-~])|\*\*/g, '$1');
}
