import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, cpSync, symlinkSync, truncateSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { assertNotConverted, chainOfBases, itSurvives, lines } from '../support/bad-input';
import { FGD, fgd, folderWith, unixOnly } from '../support/command';

const includes = (count, body) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      index === 0 ? 'a.fgd' : `${index}.fgd`,
      index + 1 < count ? body(`@include "${index + 1}.fgd"\n`) : '',
    ]),
  );

const INPUTS = {
  '100,000 open parentheses': [
    { 'a.fgd': `@PointClass model(${'('.repeat(100_000)}` },
    /nested over 200 deep/,
  ],
  '100,000 open parentheses in a body': [
    { 'a.fgd': `@PointClass = a [ k${'('.repeat(100_000)} ]` },
    /1 error/,
  ],
  '100,000 open braces': [
    { 'a.fgd': `@PointClass metadata ${'{ a = '.repeat(100_000)}` },
    /nested over 200 deep/,
  ],
  'a chain of 200 bases': [chainOfBases(200), /over 100 deep/],
  '1,100 faulty classes': [
    { 'a.fgd': lines(1100, (n) => `@PointClass = c${n}`) },
    /101 more findings/,
  ],
  '60 levels of diamonds': [
    {
      'a.fgd': lines(60, (n) =>
        ['L', 'R']
          .map(
            (side) =>
              `@PointClass ${n ? `base(L${n - 1}, R${n - 1})` : ''} = ${side}${n} [ ${side}${n}(string) ]`,
          )
          .join('\n'),
      ),
    },
    /^0 errors/m,
  ],
  'includes that double at each level': [includes(60, (line) => line + line), /^0 errors/m],
  'includes 300 deep': [includes(300, (line) => line), /over 100 includes deep/],
  'snippets that double': [
    {
      'a.fgd': `${lines(60, (n) => `@snippet choices S${n} = [ ${n ? `#snippet S${n - 1} #snippet S${n - 1}` : '0 : "A"'} ]`)}\n@PointClass = a [\nk(choices) : "K" = #snippet S59\n]`,
    },
    /^0 errors/m,
  ],
  'names of the runtime': [
    {
      'a.fgd':
        '@BaseClass = __proto__ [ __proto__(string) constructor(toString) ]\n@PointClass base(__proto__, constructor) hasOwnProperty(x) = a []',
    },
    /'constructor' is not defined/,
  ],
};

describe('bad input', () => {
  itSurvives(INPUTS);

  it('nothing is converted past a limit of depth, since keys or classes would be missing', () => {
    for (const name of ['a chain of 200 bases', 'includes 300 deep'])
      assertNotConverted(INPUTS[name]);
  });

  function refused(folder, name, reason) {
    const named = fgd(folder, `check ${name}`);
    assert.equal(named.status, 2);
    assert.match(named.err, reason);
    assert.match(
      fgd(folder, 'check user.fgd').out,
      new RegExp(`error: The included file .*${reason.source}`),
    );
  }
  const including = (name, files = {}) =>
    folderWith({ 'user.fgd': `@include "${name}"`, ...files });

  it('a 200 MB file is refused', () => {
    const folder = including('a.fgd', { 'a.fgd': '' });
    truncateSync(join(folder, 'a.fgd'), 200 * 2 ** 20);
    refused(folder, 'a.fgd', /over the limit of 32 MB/);
  });

  it('a binary file is refused', () =>
    refused(
      including('a.fgd', { 'a.fgd': Buffer.from([137, 80, 78, 71, 0, 0, 0, 13, 73, 72, 1]) }),
      'a.fgd',
      /binary/,
    ));
  it('an included folder is refused', () =>
    assert.match(
      fgd(including('parts', { 'parts/a.fgd': '' }), 'check user.fgd').out,
      /is a folder/,
    ));
  unixOnly('a device is refused', () =>
    refused(including('/dev/zero'), '/dev/zero', /device or a pipe/),
  );

  unixOnly('a pipe is refused', () => {
    const folder = including('a.fgd');
    execFileSync('mkfifo', [join(folder, 'a.fgd')]);
    refused(folder, 'a.fgd', /device or a pipe/);
  });

  unixOnly('a loop of links is refused, and a folder that links to itself is walked once', () => {
    const folder = including('a.fgd');
    symlinkSync('a.fgd', join(folder, 'a.fgd'));
    symlinkSync('.', join(folder, 'again'));
    refused(folder, 'a.fgd', /loop of symbolic links/);
    assert.match(fgd(folder, 'check .').out, /in 2 files/);
  });

  unixOnly('an unreadable file is refused', function () {
    const folder = folderWith({ 'a.fgd': '' });
    cpSync(FGD, join(folder, 'fgd.js'));
    for (const path of [folder, dirname(folder)]) chmodSync(path, 0o755);
    chmodSync(join(folder, 'a.fgd'), 0);
    // Root may read anything, so as root the command runs as nobody.
    const { status, stderr, error } = spawnSync(process.execPath, ['fgd.js', 'check', 'a.fgd'], {
      cwd: folder,
      encoding: 'utf8',
      ...(process.getuid() === 0 && { uid: 65_534 }),
    });
    if (error) this.skip();
    assert.equal(status, 2);
    assert.match(stderr, /permission denied/);
  });
});
