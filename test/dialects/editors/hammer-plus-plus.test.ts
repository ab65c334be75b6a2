import assert from 'node:assert/strict';
import { resolveClass } from '../../../server/src/model/classes/inheritance';
import { expectDiagnostics, fixture } from '../../support/fixture';

describe('Hammer++', () => {
  it('takes capitals in the name of an entity', () =>
    expectDiagnostics('@PointClass = Lamp_Post []', [], 'hammer++'));

  it('reads an unknown key type as a string', () =>
    expectDiagnostics('@PointClass = a [ k(«vcamera») ]', [/^hint .* as a string/], 'hammer++'));

  it('takes 80 characters in the name of a key', () =>
    expectDiagnostics(
      `@PointClass = a [ ${'k'.repeat(80)}(string) «${'l'.repeat(81)}»(string) input ${'m'.repeat(81)}(void) ]`,
      [/^warning editor-limit: .* 81 characters, and the limit is 80\. Hammer\+\+ cuts it/],
      'hammer++',
    ));

  it('is detected by ragdoll()', () => {
    const { workspace, path } = fixture('@NPCClass ragdoll() = a []');
    assert.equal(workspace.targets.of(path).dialects[0].id, 'hammer++');
  });

  it("inherits a base's model, which Hammer 4 does not", () => {
    const inheritsModel = (target) => {
      const source = '@BaseClass studio("a.mdl") = Drawn []\n@PointClass base(Drawn) = crate []';
      const { workspace, path } = fixture(source, target);
      const load = workspace.mainLoad(path);
      return resolveClass(load, load.named('crate')[0]).helper('studio') !== undefined;
    };
    assert.deepEqual(['hammer++', 'hammer4'].map(inheritsModel), [true, false]);
  });
});
