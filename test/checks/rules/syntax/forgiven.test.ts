import { expectDiagnostics } from '../../../support/fixture';

describe("a '+' with no string after it", () => {
  const lamp = (header = '') => `@PointClass ${header} = lamp : "Lamp" «+» []`;

  for (const [target, message] of [
    ['hammer4', /^hint string-join: .* ignores it/],
    ['source2', /^hint string-join/],
    ['trenchbroom', /^error string-join/],
  ])
    it(`for ${target}`, () => expectDiagnostics(lamp(), [message], target));

  it('is a warning where TrenchBroom is only a guess', () =>
    expectDiagnostics(lamp('model("a.mdl")'), [/^warning string-join: .* TrenchBroom refuses/]));
});
