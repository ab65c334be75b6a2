import fc from 'fast-check';
import assert from 'node:assert/strict';
import { diagnose } from '../../../server/src/checks/engine/diagnose';
import { joinCode } from '../../../server/src/game/code/join-code';
import { readCode } from '../../../server/src/game/code/read-code';
import { expectDiagnostics, fixture } from '../../support/fixture';
import {
  CONFIG,
  GOLDSRC_GAME,
  QUAKE2_GAME,
  QUAKEC_GAME,
  SOURCE_GAME,
} from '../../support/games/code';
import { settings } from '../../support/random';

const entity = (name, ...members) => `@PointClass = ${name}\n[\n${members.join('\n')}\n]\n`;
const check = (game, fgd, ...expected) => expectDiagnostics(fgd + game, expected);

describe('a Source game', () => {
  it('accepts what it reads through tables, macros, templates, prefixes and numbered names', () =>
    check(
      SOURCE_GAME,
      entity(
        'env_bell',
        'TargetName(string)',
        'swing(vector)',
        'volume(float)',
        'cracked(integer)',
        'peal_1(string)',
        'clapper07(string)',
        'input Volume(float)',
        'input kill(void)',
        'output OnRungOut(void)',
      ),
    ));

  it('accepts what is for the compiler or the editor, and any key of an open class', () =>
    check(
      SOURCE_GAME,
      `${entity('logic_tower', 'anything(string)')}${entity('func_detail', 'whatever(string)')}${entity('info_ringer')}@PointClass sphere(reach) = func_rope [ reach(float) _note(string) note(string) readonly skin(integer) ]\n`,
    ));

  it('reports dead names, with the nearest one, and ignores comments', () =>
    check(
      SOURCE_GAME,
      entity('env_bell', '«tone»(integer)', 'input «Tol»(integer)', 'output «OnRung»(void)') +
        entity('«env_gong»', 'unchecked(string)'),
      /^warning not-in-game: The game's code has no key 'tone'\.$/,
      /^warning not-in-game: .*input 'Tol'.*has 'Toll'/,
      /^warning not-in-game: .*output 'OnRung'.*has 'OnRungOut'/,
      /^warning not-in-game: .*class 'env_gong'/,
    ));

  it("gives a hint for another class's member", () =>
    check(
      SOURCE_GAME,
      entity('func_rope', '«swing»(vector)'),
      /^hint not-in-game: .*other classes/,
    ));

  it('reports an input that is declared as an output, and the reverse', () =>
    check(
      SOURCE_GAME,
      entity('env_bell', 'output «Toll»(integer)', 'input «OnRungOut»(void)'),
      /^warning not-in-game: .*'Toll' as an input of this class, not as an output/,
      /^warning not-in-game: .*'OnRungOut' as an output of this class, not as an input/,
    ));

  it('reports a base once, and only if no heir has the member', () =>
    check(
      SOURCE_GAME,
      '@BaseClass = Part [ swing(vector) «rust»(float) ]\n@PointClass base(Part) = func_rope []\n@PointClass base(Part) = env_bell []\n',
      /^warning not-in-game: .*'rust'/,
    ));

  it('reports types that cannot hold the value', () => {
    const [key] = check(
      SOURCE_GAME,
      entity(
        'env_bell',
        'swing(«integer»)',
        'input Toll(«void»)',
        'input Kill(«string»)',
        'input Volume(integer)',
      ),
      /^warning game-type: .*'swing'.*a vector/,
      /^warning game-type: .*'Toll'.*a number/,
      /^hint game-type: .*'Kill'.*no value/,
    );
    assert.deepEqual(
      [key.related[0].path, key.related[0].range.start.line],
      ['/mod/src/bell.cpp', 5],
    );
  });

  it('is checked beside a syntax error', () =>
    check(
      SOURCE_GAME,
      entity('env_bell', 'volume(float) «"V"»', '«tone»(integer)'),
      /^error syntax/,
      /^warning not-in-game/,
    ));
});

describe('a GoldSrc game', () => {
  it('follows the chain of a class, in the exact letter case but for entity variables', () =>
    check(
      GOLDSRC_GAME,
      entity(
        'func_mill',
        'paddles(integer)',
        '«grain»(integer)',
        'VELOCITY(string)',
        'zhlt_lightflags(integer)',
      ) +
        entity('func_sluice', '«paddles»(integer)') +
        entity('multi_miller', 'sack(string)'),
      /^warning not-in-game: .*'grain'.*has 'Grain'/,
      /^warning not-in-game: .*'paddles' for other classes/,
    ));

  const bell = (body, before = '') =>
    `${CONFIG}//- src/bell.cpp\nLINK_ENTITY_TO_CLASS( env_bell, CBell );\n${before}\nvoid CBell::KeyValue( KeyValueData *pkvd )\n{\n${body}\n}\n`;

  for (const [how, game] of Object.entries({
    'in any letter case': bell('if ( !stricmp( pkvd->szKeyName, "Tone" ) ) {}'),
    'through a variable': bell(
      'const char *key = pkvd->szKeyName; if ( FStrEq( key, "tone" ) ) {}',
    ),
    'in a helper': bell(
      'ReadTone( pkvd );',
      'bool ReadTone( KeyValueData *data ) { return FStrEq( data->szKeyName, "tone" ); }',
    ),
  })) {
    it(`accepts a key that is compared ${how}`, () =>
      check(game, entity('env_bell', 'tone(integer)', '«rust»(integer)'), /^warning .*'rust'/));
  }

  it('ends a method whose #if and #else each open the same block', () =>
    check(
      `${bell('#if A\nif ( a ) {\n#else\nif ( b ) {\n#endif\n}')}LINK_ENTITY_TO_CLASS( env_horn, CHorn );
void CHorn::KeyValue( KeyValueData *pkvd ) { if ( FStrEq( pkvd->szKeyName, "loud" ) ) {} }`,
      entity('env_bell', '«loud»(integer)'),
      /'loud' for other classes/,
    ));

  it('gives only a hint for a key that may be compared through a table', () =>
    check(
      bell('if ( FStrEq( pkvd->szKeyName, names[i] ) ) {}', 'char *names[] = { "tone" };'),
      entity('env_bell', '«tone»(integer)'),
      /^hint not-in-game: .*has the text 'tone'/,
    ));
});

describe('a QuakeC game', () => {
  it('has the functions and fields of the listed files', () =>
    check(
      QUAKEC_GAME,
      entity(
        'misc_buoy',
        'spin(float)',
        'drift(«float»)',
        'drift_z(float)',
        '«rust»(float)',
        'angle(integer)',
      ) +
        entity('misc_raft') +
        entity('misc_dinghy') +
        entity('«misc_wreck»') +
        entity('«misc_promised»'),
      /^warning game-type/,
      /no key 'rust'/,
      /no class 'misc_wreck'/,
      /no class 'misc_promised'/,
    ));
});

describe('a Quake 2 game', () => {
  it('has the rows of its tables', () =>
    check(
      QUAKE2_GAME,
      entity(
        'func_crane',
        'reach(«integer»)',
        'LIFT(integer)',
        'load(float)',
        'cable(string)',
        'paint(string)',
        '«x»(string)',
      ) +
        entity('item_hook') +
        entity('«Func_Crane»'),
      /^warning game-type/,
      /no key 'x'/,
      /no class 'Func_Crane'/,
    ));
});

describe('the linked code', () => {
  it('gets one message if it is for another game', () =>
    check(
      QUAKEC_GAME,
      [...'abcdefgh'].map((name, index) => entity(index ? name : `«${name}»`)).join('') +
        entity('misc_buoy', 'gone(float)'),
      /Only 1 of this FGD's 9 classes/,
    ));

  it('gets one message if it is missing or is not a game', () => {
    check(CONFIG, `«»${entity('a')}`, /The folder '\/mod\/src' of 'game.code' was not found/);
    check(`${CONFIG}//- src\nint main() {}`, `«»${entity('a')}`, /is a file, and must be a folder/);
    check(`${CONFIG}//- src/a.cpp\nint main() {}`, `«»${entity('a')}`, /No .* game code was found/);
  });

  it('names a listed file that is not there, but only where it may be the cause', () => {
    const game = `${CONFIG}//- src/progs.src\n../progs.dat\ndefz.qc\nbuoy.qc\n//- src/buoy.qc\nvoid() misc_buoy = {};`;
    check(game, entity('misc_buoy'));
    check(game, entity('misc_buoy', '«depth»(float)'), /no key 'depth'\. .* lacks 'defz.qc'/);
  });

  it('is read again one file at a time', () => {
    const { workspace, path, files } = fixture(entity('env_bell', 'tone(integer)') + SOURCE_GAME);
    assert.equal(diagnose(workspace, path).length, 1);
    const changed = '/mod/src/bell.cpp';
    files.set(changed, files.get(changed).replace(/\/\*|\*\//g, ''));
    const { host } = workspace.files.disk;
    const { read } = host;
    const reads = [];
    host.read = (file) => (reads.push(file), read(file));
    workspace.changedOnDisk([changed]);
    assert.deepEqual(diagnose(workspace, path), []);
    assert.deepEqual(reads, [changed]);
  });

  it('follows a helper that is typed in an heir', () => {
    const text =
      '@BaseClass = Part [ reach(float) ]\n@PointClass base(Part) sphere(reac) = env_bell []\n';
    const { workspace, path } = fixture(text + SOURCE_GAME);
    workspace.open(path, text);
    assert.ok(diagnose(workspace, path).some(({ code }) => code === 'not-in-game'));
    const start = text.indexOf('reac)') + 4;
    workspace.edit(path, { start, end: start, text: 'h' });
    assert.deepEqual(diagnose(workspace, path), []);
  });

  it('may be cut or mixed up anywhere', () => {
    const all = SOURCE_GAME + GOLDSRC_GAME + QUAKEC_GAME + QUAKE2_GAME;
    const piece = fc
      .tuple(fc.nat(all.length), fc.nat(400))
      .map(([start, length]) => all.slice(start, start + length));
    const property = fc.property(
      fc.array(piece, { maxLength: 8 }),
      fc.constantFrom('a.cpp', 'a.qc', 'a.src'),
      (pieces, name) => {
        const text = pieces.join('');
        const file = readCode(name, text);
        const lines = text.split('\n');
        for (const { name: found, line, character } of file.facts.flatMap(
          (facts) => facts?.classes ?? [],
        ))
          assert.ok(lines[line].startsWith(found, character), found);
        Array.from(joinCode(new Map([[`/${name}`, file]])));
      },
    );
    fc.assert(property, settings(1000));
  });
});
