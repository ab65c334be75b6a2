import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { generatedFiles } from '../../scripts/generated';
import { ROOT } from '../../scripts/run';
import { fgd } from '../support/command';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

describe('the project', () => {
  it("has its generated files up to date: run 'npm run generate'", async () => {
    for (const [path, text] of await generatedFiles()) assert.ok(read(path) === text, path);
  });

  it('has docs whose links lead somewhere', () => {
    const pages = [
      'README.md',
      'CHANGELOG.md',
      'CONTRIBUTING.md',
      'test/bench/README.md',
      ...readdirSync(join(ROOT, 'docs'))
        .filter((name) => name.endsWith('.md'))
        .map((name) => `docs/${name}`),
    ];
    const links = pages.flatMap((page) =>
      [
        ...read(page)
          .replace(/```[^]*?```/g, '')
          .matchAll(/\]\((?!https?:|#)([^)#]+)/g),
      ].map(([, link]) => join(ROOT, dirname(page), link)),
    );
    assert.ok(links.length > 5);
    assert.deepEqual(
      links.filter((path) => !existsSync(path)),
      [],
    );
  });

  it('names every folder of the server in its architecture', () => {
    const folders = readdirSync(join(ROOT, 'server/src'), { withFileTypes: true }).filter((entry) =>
      entry.isDirectory(),
    );
    assert.deepEqual(
      folders.filter(({ name }) => !read('docs/architecture.md').includes(`\`${name}/\``)),
      [],
    );
  });

  it('has a line on its job at the top of each source file', () => {
    const sources = ['server/src', 'client/src', 'scripts'].flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true }).map((name) => `${folder}/${name}`),
    );
    assert.deepEqual(
      sources.filter((path) => path.endsWith('.ts') && !/^(?:#!.*\n)?\/\*\*/.test(read(path))),
      [],
    );
  });

  it('ships the text of the licence of each package that it bundles', () => {
    const notices = read('dist/third-party.txt').split(/^== /m).slice(1);
    assert.ok(notices.some((notice) => notice.startsWith('fast-vdf')));
    assert.deepEqual(
      notices.filter((notice) => !/permission|redistribution/i.test(notice)),
      [],
    );
  });

  it('has its version at the top of its changelog', () => {
    const { version } = JSON.parse(read('package.json'));
    assert.equal(/^## (\S+)/m.exec(read('CHANGELOG.md'))[1], version);
  });

  it('has tidy examples, with mistakes only where they are meant', () => {
    assert.equal(fgd(ROOT, 'format --check examples').status, 0);
    assert.deepEqual(
      [...new Set(JSON.parse(fgd(ROOT, 'check -f json examples').out).map(({ file }) => file))],
      ['examples/lighthouse/lighthouse.fgd', 'examples/mistakes.fgd'],
    );
  });
});
