/** The parts of a path in a game's files, which may have either kind of slash. */
export const withoutEnding = (path: string): string => path.replace(/\.[^./\\]*$/, '');
export const lastName = (path: string): string => path.replace(/^.*[/\\]/s, '');
