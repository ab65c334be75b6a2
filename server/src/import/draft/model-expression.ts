/** Tries a model's expression before it goes into an FGD, where a fault could cost the whole file. */
import { diagnose } from '../../checks/engine/diagnose';
import { trenchbroom } from '../../dialects/editors/trenchbroom';
import { isClass } from '../../syntax/tree';
import { plainValue } from './plain-text';
import { SCRATCH_PATH, scratchWorkspace } from './scratch';

/** `keys` are those that the expression may read. */
export function isSoundExpression(expression: string, keys: readonly string[]): boolean {
  const body = [...new Set(keys)].map((key) => `${key}(string) : "${key}"\n`).join('');
  const sample = `@PointClass model(${expression}) = sample\n[\n${body}]`;
  const workspace = scratchWorkspace(sample, trenchbroom);
  const [item, otherItem] = workspace.files.get(SCRATCH_PATH)?.items ?? [];
  const [helper, otherHelper] = item && isClass(item) ? item.node.helpers : [];
  if (otherItem || otherHelper || !helper?.expression || helper.legacy) return false;
  if (plainValue(expression) !== expression.replaceAll('"', "'")) return false;
  return diagnose(workspace, SCRATCH_PATH).every(
    ({ severity }) => severity !== 'error' && severity !== 'warning',
  );
}
