/** How the files of a game's code are found, read and joined. */
import { nameOf } from '../../project/paths';
import { BadFile } from '../bytes';
import type { FileKind } from '../indexes/file-kind';
import { joinCode, type JoinedCode } from './join-code';
import { type CodeFile, isCodePath, readCode } from './read-code';

export const CODE: FileKind<CodeFile | BadFile, JoinedCode> = {
  title: 'game code',
  wants: isCodePath,
  *read(host, path, codePage) {
    yield;
    const { text, problem } = host.read(path, codePage);
    return text === undefined ? new BadFile(problem) : readCode(nameOf(path), text);
  },
  join: joinCode,
};
