import { expectDiagnostics } from '../../../support/fixture';

const integer = (value) => `@PointClass = a [ k(integer) : "K" : ${value} ]`;
const flag = (value) => `@PointClass = a [ spawnflags(flags) = [ ${value} : "F" : 0 ] ]`;

describe('number-range', () => {
  for (const [write, last, beyond] of [
    [integer, '2147483647', '2147483648'],
    [integer, '-2147483648', '-2147483649'],
    [flag, '2147483648', '4294967296'],
  ]) {
    it(`takes the ${write.name} ${last}, and not ${beyond}`, () => {
      expectDiagnostics(write(last), [], 'hammer4');
      expectDiagnostics(write(`«${beyond}»`), [/^warning number-range/], 'hammer4');
    });
  }
});
