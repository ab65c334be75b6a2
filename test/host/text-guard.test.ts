import fc from 'fast-check';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { finish } from '../../server/src/base/steps';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { wouldLoseBytes } from '../../server/src/features/refactor/edit-safety';
import { gameReaders } from '../../server/src/game/readers';
import { readMap } from '../../server/src/game/maps/read-map';
import { Workspace } from '../../server/src/game/workspace';
import { encodingNamed } from '../../server/src/host/code-pages';
import { corePath, diskHost } from '../../server/src/host/disk-host';
import { decode, encode, tryEncode } from '../../server/src/host/encoding';
import { importCode } from '../../server/src/import/import-code';
import { damageByEdit, damageTo } from '../../server/src/project/encodings/text-guard';
import { applyEdits } from '../../server/src/syntax/lines';
import { fgd, folderWith } from '../support/command';
import { saved } from '../support/encodings';
import { settings } from '../support/random';

const bytes = (text) => Buffer.from(text, 'latin1');
const pageOf = (label) => label && encodingNamed(label).codePage;
const source = (content, label = undefined, path = '/a.fgd') => {
  const read = decode(Buffer.from(content), pageOf(label));
  return { path, text: read.text, saved: read };
};
const problemOf = (one) => damageTo([one], one.text)?.problem;
const COPYRIGHT = bytes('// \xa9 2004\n');
const withStray = (text) => Buffer.concat([COPYRIGHT, Buffer.from(text)]);

describe('the guard of text that becomes Unicode', () => {
  for (const [label, ...texts] of [
    ['windows-1251', 'Свет', 'Да', 'Невидимый источник света', 'Він'],
    ['koi8-r', 'Свет'],
    ['ibm866', 'Свет', 'лампа'],
    ['windows-1253', 'Φως'],
    ['windows-1255', 'אור'],
    ['windows-1250', 'Światło', 'duży', 'Światy', 'Světlo', 'Dveře', 'Ať', 'Idő', 'Použít'],
    ['windows-1254', 'Işık'],
    ['shift_jis', '光源を表示する', 'ドア'],
    ['gbk', '光源', '门'],
    ['big5', '光源'],
    ['euc-kr', '조명'],
  ]) {
    it(`asks for the name of ${label}, and is content with it`, () => {
      for (const text of texts) {
        const content = saved(`"${text}"`, label);
        assert.match(problemOf(source(content)) ?? text, /is not Unicode.*--encoding/);
        assert.equal(problemOf(source(content, label)), undefined);
      }
    });
  }

  it('lets Western text through', () => {
    for (const text of [
      'Größe, Füße und „groß“',
      'Où est la clé créée ? «\xa0Déjà\xa0», cœur',
      '¿Qué año? ¡Sí!',
      'Ações, così è',
      'Søen, hyvää päivää, på ön',
      '© 1996 – 90°, 2×2 m³ cube »»» £5 ™',
    ])
      assert.equal(problemOf(source(saved(text, 'windows-1252'))), undefined, text);
  });

  it('refuses bytes that the named code page has no character for', () => {
    const russian = saved('Невидимый свет.', 'windows-1251');
    assert.match(problemOf(source(russian, 'sjis')), /not Shift_JIS text/);
    assert.match(problemOf(source(bytes('\x95 '), 'sjis')), /not Shift_JIS text/);
    const own = source(russian, 'sjis');
    assert.equal(damageTo([own], own.text, own.saved.encoding), undefined);
  });

  it('does not mind text that never reaches the result', () => {
    const russian = source(saved('// Белый дом', 'windows-1251'));
    const french = source('"café"', undefined, '/b.fgd');
    assert.equal(damageTo([russian, french], 'café'), undefined);
    assert.equal(damageTo([french, russian], russian.text).path, '/a.fgd');
  });

  it('keeps the bytes of an unnamed code page, unless other text would be mixed in', () => {
    const russian = source(saved('"Белый свет и тень"', 'windows-1251'));
    const french = source('"café"', undefined, '/b.fgd');
    const { encoding } = russian.saved;
    assert.equal(damageTo([russian, french], russian.text, encoding), undefined);
    assert.equal(damageTo([russian, french], `${russian.text} café`, encoding).path, '/a.fgd');
  });

  it('notices what an editor has lost, and believes one that has opened the file well', () => {
    const opened = (content, text = content.toString()) => problemOf({ ...source(content), text });
    const russian = saved('Свет', 'windows-1251');
    assert.match(opened(bytes('caf\xe9')), /Reopen it as Windows-1252$/);
    assert.match(opened(russian), /--encoding, and reopen it$/);
    assert.match(opened(withStray('Größe')), /Type those characters again$/);
    assert.match(opened(withStray('Größe'), '© GrÃ¶ÃŸe'), /partly in UTF-8/);
    assert.equal(opened(russian, 'Свет'), undefined);
    assert.equal(opened(Buffer.from('\ufffd')), undefined);
    assert.equal(opened(Buffer.from('typed since:'), 'typed since: \ufffd'), undefined);
  });
});

describe('an import', () => {
  const JAPANESE = saved('光源を表示する', 'sjis').toString('latin1');
  const definition = (text) => `/*QUAKED light (0 1 0) (-8 -8 -8) (8 8 8)\n${text}\n*/\n`;

  it('of definitions or headers asks for the encoding', () => {
    const folder = folderWith({
      'a.def': bytes(definition(JAPANESE)),
      'a.h': bytes(
        `#pragma GE_Type("a.ico")\ntypedef struct a {\nint b;\n#pragma GE_Documentation(b, "\xd1\xe2\xe5\xf2")\n#pragma GE_Published\nint c;\n#pragma GE_Documentation(c, "\xd1\xe2\xe5\xf2")\n} a;\n`,
      ),
    });
    for (const name of ['a.def', 'a.h']) {
      const { status, out, err } = fgd(folder, `import ${name}`);
      assert.deepEqual([status, out], [2, '']);
      assert.match(err, /is not Unicode.*--encoding/);
    }
    assert.match(fgd(folder, 'import --encoding sjis a.def').out, /光源を表示する/);
  });

  it('of code asks for it only if the text is imported', () => {
    const imported = (comment, label = undefined) => {
      const folder = folderWith({
        'a.qc': bytes(`${comment}void() light = { setmodel(self, "a.mdl"); };\n`),
        'b.qc': `${definition('Café').replace('light', 'lamp')}void() lamp = { };\n`,
        'progs.src': 'progs.dat\na.qc\nb.qc\n',
      });
      const from = { folders: [corePath(folder)], codePage: pageOf(label), show: (path) => path };
      return finish(importCode(gameReaders(), diskHost, from));
    };
    assert.match(imported(definition(JAPANESE)).failure, /a\.qc' is not Unicode/);
    assert.match(imported(definition('\x95 '), 'sjis').failure, /not Shift_JIS text/);
    assert.match(imported(definition(JAPANESE), 'sjis').text, /光源を表示する/);
    assert.match(imported(`// ${JAPANESE}\n`).text, /Café/);
  });

  it("says that Radiant's XML is not read", () => {
    const { status, err } = fgd(folderWith({ 'a.ent': '<classes/>' }), 'import a.ent');
    assert.deepEqual([status, /\.ent files are not/.test(err)], [2, true]);
  });
});

describe('a UTF-8 file with a stray byte', () => {
  const TEXT = '@PointClass = a : "Свет" [ k(string) : "Größe" ]\n';

  it('stays UTF-8, whatever code page is named', () => {
    for (const label of [undefined, 'windows-1251', 'gbk'])
      assert.equal(source(withStray(TEXT), label).text, `// © 2004\n${TEXT}`);
    assert.equal(source(Buffer.concat([COPYRIGHT, withStray('ö')])).text.at(-1), 'ö');
    assert.equal(source(withStray('aСвет')).text, '// © 2004\naСвет');
  });

  it('is told from a code page that is valid UTF-8 here and there', () => {
    assert.equal(source(saved('„groß“', 'windows-1252')).text, '„groß“');
    assert.equal(source(saved('Ві я', 'windows-1251'), 'windows-1251').text, 'Ві я');
    assert.equal(source(saved('Ві свет', 'windows-1251')).saved.encoding.strays, undefined);
  });

  it('is converted, with a note, and formatted with its bytes kept', () => {
    const folder = folderWith({ 'a.fgd': withStray(TEXT.replace(' = a', '=a')) });
    const { out, err } = fgd(folder, 'convert --to hammeraddons a.fgd');
    assert.match(out, /"Свет"[^]*"Größe"/);
    assert.match(err, /^a\.fgd:1:4: fault: This file is saved as UTF-8, but this byte is in/);
    fgd(folder, 'format --write a.fgd');
    assert.ok(readFileSync(join(folder, 'a.fgd')).includes(withStray('@PointClass = a : "Свет"')));
  });

  it('is not converted or torn if the strays are not Western', () => {
    const mixed = source(Buffer.concat([saved('"表示"', 'sjis'), Buffer.from(TEXT)]));
    assert.match(problemOf(mixed), /partly in UTF-8/);
    assert.match(damageByEdit(mixed, mixed.text.replace('\\', '/')), /two-byte/);
    assert.equal(damageByEdit(source(withStray(TEXT)), TEXT), undefined);
  });

  it('keeps both codes of one character apart, or is not written', () => {
    const { text, encoding } = decode(withStray('© Größe'));
    assert.deepEqual(encode(`${text}!`, encoding), withStray('© Größe!'));
    assert.deepEqual(encode('Größe', encoding), Buffer.from('Größe'));
    assert.match(tryEncode(text.replace('©', ''), encoding), /^has '©' both in UTF-8/);
  });

  it('is encoded back to its bytes', () => {
    const piece = fc.oneof(
      fc.string({ unit: 'grapheme', maxLength: 4 }).map((text) => Buffer.from(text)),
      fc.integer({ min: 0x80, max: 0xff }).map((byte) => Buffer.of(byte)),
    );
    let mixed = 0;
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const content = Buffer.concat(pieces);
        const read = decode(content);
        if (read?.encoding.strays) mixed++;
        if (read) assert.deepEqual(encode(read.text, read.encoding), content);
      }),
      settings(300),
    );
    assert.ok(mixed > 0);
  });

  it('gets a fix in the editor, which restores the character', () => {
    const { workspace, path } = saveAndOpen(withStray(TEXT));
    const shown = withStray(TEXT).toString();
    const [finding, ...others] = diagnose(workspace, path);
    assert.deepEqual([finding.code, others], ['wrong-encoding', []]);
    const fixed = applyEdits(shown, finding.fixes()[0].edits);
    assert.equal(fixed, `// © 2004\n${TEXT}`);
    workspace.open(path, `${fixed}\n`);
    assert.deepEqual(diagnose(workspace, path), []);
  });

  function saveAndOpen(content, typed = '', others = {}) {
    const path = corePath(join(folderWith({ 'a.fgd': content, ...others }), 'a.fgd'));
    const workspace = new Workspace(diskHost, gameReaders);
    workspace.open(path, content.toString() + typed);
    return { workspace, path };
  }

  it('gets no fix that would have to guess', () => {
    const russian = Buffer.concat([saved('// Да\n', 'windows-1251'), Buffer.from(TEXT)]);
    for (const { workspace, path } of [
      saveAndOpen(russian),
      saveAndOpen(withStray(TEXT), '// \ufffd'),
    ])
      assert.deepEqual(
        diagnose(workspace, path).map(({ code, fixes }) => [code, fixes()]),
        [['wrong-encoding', []]],
      );
  });

  it('is not saved unseen by a rename', () => {
    const { workspace, path } = saveAndOpen(withStray(TEXT));
    assert.match(wouldLoseBytes(workspace.files, path), /has bytes that the editor may change/);
  });

  it('is in the named code page after all, if UTF-8 does not outweigh it', () => {
    const config = { 'fgdconfig.json': '{ "encoding": "windows-1251" }' };
    const { workspace, path } = saveAndOpen(saved('Ві я', 'windows-1251'), '', config);
    assert.equal(workspace.files.savedText(path), 'Ві я');
  });

  it('is read so as a map too', () => {
    const folder = folderWith({ 'a.map': withStray('{\n"classname" "Свет"\n}\n') });
    const [entity] = finish(readMap(diskHost, corePath(join(folder, 'a.map'))));
    assert.equal(entity.className.value, 'Свет');
  });
});
