import { assertNotConverted, chainOfBases, itSurvives, lines } from '../support/bad-input';

const INPUTS = {
  'a chain of 20,000 bases': [chainOfBases(20_000), /over 100 deep/],
  'the same chain, backwards': [
    { 'a.fgd': lines(20_000, (n) => `@BaseClass base(B${n + 1}) = B${n} [ k${n}(string) ]`) },
    /over 100 deep/,
  ],
  'a cycle of 20,000 bases': [
    { 'a.fgd': lines(20_000, (n) => `@BaseClass base(B${(n + 1) % 20_000}) = B${n} []`) },
    /inherits from itself/,
  ],
  '100,000 faults in one class': [
    { 'a.fgd': `@PointClass = a [\n${lines(100_000, (n) => `k${n}(string) "x"`)}\n]` },
    /99001 more findings/,
  ],
  '100,000 faulty classes': [
    { 'a.fgd': lines(100_000, (n) => `@PointClass = c${n}`) },
    /99001 more findings/,
  ],
  '100,000 faults on one line': [{ 'a.fgd': '@PointClass = a '.repeat(100_000) }, /error/],
  '100,000 undefined bases': [
    { 'a.fgd': lines(100_000, (n) => `@PointClass base(Gone${n}) = c${n} []`) },
    /relies on an FGD/,
  ],
  'one class 100,000 times': [
    { 'a.fgd': lines(100_000, () => '@PointClass = a []') },
    /more findings/,
  ],
};

describe('very large bad input', () => {
  itSurvives(INPUTS);

  it('a chain of 20,000 bases is not converted, since keys would be missing', () =>
    assertNotConverted(INPUTS['a chain of 20,000 bases']));
});
