/** A file whose encoding the level editor or the text editor gets wrong. */
import { misreadingOf } from '../../project/misread';
import type { Rule } from '../rule';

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

export const wrongEncoding: Rule = {
  code: 'wrong-encoding',
  severity: 'warning',
  summary:
    'The text editor has opened the file in the wrong encoding, such as a Windows-1252 file as UTF-8. Saving it would destroy characters such as `ü` and `°`.',
  checkFile({ workspace, entry }, report) {
    const misreading = misreadingOf(workspace.files, entry.path);
    if (!misreading) return;
    const { offset, encoding } = misreading;
    report({
      at: { start: offset, end: offset + 1 },
      severity: 'warning',
      message: `This file is saved as ${encoding}, but was opened in another encoding. Saving it now would destroy this character and others like it.`,
      advice: `Reopen it as ${encoding}.`,
      fixes: [
        () => ({
          title: `Reopen as ${encoding}`,
          edits: [],
          safe: false,
          command: ['reopen', encoding],
        }),
      ],
    });
  },
};
