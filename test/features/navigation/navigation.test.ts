import assert from 'node:assert/strict';
import { definition } from '../../../server/src/features/navigation/definition';
import {
  hierarchyRoot,
  subtypes,
  supertypes,
} from '../../../server/src/features/navigation/hierarchy';
import { links } from '../../../server/src/features/navigation/links';
import { foldingRanges, selectionRange } from '../../../server/src/features/display/ranges';
import { highlights, references } from '../../../server/src/features/navigation/references';
import { rename } from '../../../server/src/features/refactor/rename';
import { renameFiles } from '../../../server/src/features/refactor/rename-files';
import { outline, workspaceSymbols } from '../../../server/src/features/navigation/symbols';
import { assertPlaces, fixture, ROOT } from '../../support/fixture';

const names = (symbols) => symbols.map(({ name }) => name);

describe('definition', () => {
  for (const [what, text] of Object.entries({
    'a base in an included file':
      '@include "b.fgd"\n@PointClass base(B$0) = a []\n//- b.fgd\n@BaseClass = «B» []',
    'an include': '@include "b$0.fgd"\n//- b.fgd\n«»',
    'an overridden key': '@BaseClass = B [ «k»(string) ]\n@PointClass base(B) = a [ k$0(string) ]',
    'a key in an expression': '@PointClass model({ "path": me$0sh }) = a [ «mesh»(string) ]',
    'a patched class': '@PointClass = «a» []\n@OverrideClass = a$0 []',
    'a snippet': '@snippet desc «T» = "x"\n@PointClass = a : #snippet T$0 []',
  })) {
    it(`finds ${what}`, () => {
      const { cursor, places } = fixture(text);
      assertPlaces(definition(cursor), places);
    });
  }
});

describe('references and rename', () => {
  for (const [what, text, target] of [
    [
      'a class in directives, and not in text',
      '@PointClass = «la$0mp» : "lamp" [ lamp(string) ] // lamp\n@PointClass base(«lamp») = b []\n@AutoVisGroup = "lamp" [ "lamp" [ "«lamp»" ] ]\n@OverrideClass = «lamp» []\n@ExtendClass = «lamp» []\n@exclude «lamp»',
    ],
    [
      'a class in closed includers, and not in another game',
      '@BaseClass = «B$0» []\n//- x.fgd\n@include "main.fgd"\n@PointClass base(«B») = x []\n//- y.fgd\n@include "x.fgd"\n@PointClass base(«B») = y [\n//- game.fgd\n@BaseClass = B []\n@PointClass base(B) = z []',
    ],
    [
      'a class from a use, in its other includers',
      '@include "b.fgd"\n@PointClass base(«B$0») = a []\n//- b.fgd\n@BaseClass = «B» []\n//- c.fgd\n@include "b.fgd"\n@PointClass base(«B») = c []',
    ],
    [
      'a class in a file that preloads it',
      '@BaseClass = «B$0» []\n//- mod/a.fgd\n@PointClass base(«B») = a []\n//- mod/fgdconfig.json\n{ "preload": ["../main.fgd"] }',
    ],
    [
      'Light and not light',
      '@BaseClass = «Light$0» []\n@PointClass base(«Light») = light []\n@PointClass base(light) = b []',
    ],
    ['a struct in a type', '@struct = «row$0» []\n@VData = b [ rows(array:struct:«row») ]'],
    [
      'a key with its overrides and uses, and not a namesake',
      '@BaseClass = B [ «k»(string) ]\n@PointClass base(B) sphere(«k») line(1 1 1, k, «k») = a [ «k$0»(string) ]\n@PointClass base(B) model({ k: «k» }) = b [ input k(void) ]\n@PointClass sphere(k) = c [ k(string) ]',
    ],
    [
      'a key in the letter case of TrenchBroom',
      '@BaseClass = B [ «k$0»(string) ]\n@PointClass base(B) = a [ K(string) ]',
      'trenchbroom',
    ],
    [
      'a key in metadata',
      '@PointClass = a [ «on$0»(boolean) b(float) { enabled = { variable = "«on»" } } ]',
    ],
    [
      'a snippet of one kind',
      '@snippet desc «T$0» = "x"\n@snippet choices T = []\n@PointClass = a : #snippet «t» [\n\tk(choices) : "K" = #snippet T\n]',
    ],
  ]) {
    it(`find ${what}`, () => {
      const { cursor, places } = fixture(text, target);
      assertPlaces(references(cursor, true), places);
      assertPlaces(
        [...rename(cursor, 'fresh')].flatMap(([path, edits]) =>
          edits.map(({ range }) => ({ path, range })),
        ),
        places,
      );
    });
  }

  it('can leave the declaration out, and highlight it apart', () => {
    const { cursor, places } = fixture('@BaseClass = B$0 []\n@PointClass base(«B») = a []');
    assertPlaces(references(cursor, false), places);
    assert.deepEqual(
      highlights(cursor).map(({ kind }) => kind),
      [3, 2],
    );
  });

  for (const [text, name, reason] of [
    [
      '@BaseClass = B$0 []\n//- x.fgd\n@include "main.fgd"\n@PointClass = taken []',
      'taken',
      /already exists in 'x.fgd'/,
    ],
    [
      '@BaseClass = B [ k$0(string) ]\n@PointClass base(B) = a [ taken(string) ]',
      'taken',
      /'a' already has the key/,
    ],
    ['@BaseClass = B$0 []', 'two words', /not a valid name/],
    ['@BaseClass = B [ k$0(string) ]', 'input', /keyword/],
    ['@PointClass base(Go$0ne) = a []', 'x', /not defined/],
    ['@PointClass si$0ze(1 1 1) = a []', 'x', /Only a class/],
  ]) {
    it(`refuse with ${reason.source}`, () =>
      assert.throws(() => rename(fixture(text).cursor, name), reason));
  }

  it('keep includes right when a file moves', () => {
    const { workspace } = fixture(
      '@include "Parts\\a.fgd"\n//- parts/a.fgd\n@include "b.fgd"\n//- parts/b.fgd\n',
    );
    const moved = (from, to) =>
      [...renameFiles(workspace, [{ from: `${ROOT}/${from}`, to: `${ROOT}/${to}` }])]
        .map(([path, [{ newText }]]) => `${path} ${newText}`)
        .sort();
    assert.deepEqual(moved('parts/a.fgd', 'new/c.fgd'), [
      `${ROOT}/main.fgd new\\c.fgd`,
      `${ROOT}/parts/a.fgd ../parts/b.fgd`,
    ]);
    assert.deepEqual(moved('parts', 'bits'), [`${ROOT}/main.fgd bits\\a.fgd`]);
  });
});

describe('the structure of a file', () => {
  const text =
    '// One.\n// Two.\n@BaseClass = Boat []\n@PointClass base(Boat) = din$0ghy : "D" : "https://example.com/d"\n[\n\tk(choices) : "K" =\n\t[\n\t\t0 : "Oak wood"\n\t]\n]\n@PointClass = c : "C" : "command:evil" []\n//- x.fgd\n@include "main.fgd"\n@PointClass base(dinghy) = tender []';
  const { workspace, path, file, cursor } = fixture(text);

  it('is outlined', () =>
    assert.deepEqual(
      [names(outline(file)), names(outline(file)[1].children)],
      [['Boat', 'dinghy', 'c'], ['k']],
    ));
  it('is searched', () => assert.deepEqual(names(workspaceSymbols(workspace, 'TNd')), ['tender']));
  it('has a hierarchy', () =>
    assert.deepEqual(
      [hierarchyRoot, supertypes, subtypes].map((find) => names(find(cursor))),
      [['dinghy'], ['Boat'], ['tender']],
    ));
  it('links only to the web and to includes', () =>
    assert.deepEqual(
      [path, `${ROOT}/x.fgd`]
        .flatMap((one) => links(workspace, one))
        .map((link) => link.url ?? link.path),
      ['https://example.com/d', path],
    ));
  it('folds', () =>
    assert.deepEqual(
      foldingRanges(file).map(({ startLine, endLine }) => [startLine, endLine]),
      [
        [0, 1],
        [3, 9],
        [5, 8],
      ],
    ));

  it('grows a selection', () => {
    const steps = [];
    for (let step = selectionRange(file, { line: 7, character: 9 }); step; step = step.parent)
      steps.push(
        file.slice(file.offsetAt(step.range.start), file.offsetAt(step.range.end)).slice(0, 9),
      );
    assert.deepEqual(steps, [
      'Oak wood',
      '"Oak wood',
      '0 : "Oak ',
      '[\n\t\t0 : "',
      'k(choices',
      '[\n\tk(choi',
      '@PointCla',
      '// One.\n/',
    ]);
  });
});
