import assert from 'node:assert/strict';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { workspaceOf } from './fixture';

/** `fgd check --target` has no error and no warning for the text. */
export function assertLoadsCleanly(text, target) {
  const workspace = workspaceOf(new Map([['/mod/imported.fgd', text]]), target);
  const problems = diagnose(workspace, '/mod/imported.fgd')
    .filter(({ severity }) => severity === 'error' || severity === 'warning')
    .map(({ code, message }) => `${code}: ${message}`);
  assert.deepEqual(problems, [], `For ${target}: ${problems.join('\n')}\n${text}`);
}
