import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { decode, encode } from '../../server/src/host/encoding';
import { fgd, folderWith } from '../support/command';
import { settings } from '../support/random';

const TEXT =
  '// Café\n@PointClass studio("é") base(Gone)=a : "Naïve"\n[\n\tk(float) : "Ké" : "x"\n]\n';
const wide = (text) => Buffer.from(text, 'utf16le');

const FORMS = {
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => wide(`\ufeff${text}`),
  'UTF-16 BE': (text) => wide(`\ufeff${text}`).swap16(),
  'UTF-16 with no mark': wide,
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  'another code page': (text) => Buffer.from(text.replace(/[éï]/g, '\x81'), 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'mixed line ends': (text) => Buffer.from(text.replace('\n', '\r').replace('\n', '\r\n')),
  'no final newline': (text) => Buffer.from(text.trimEnd()),
  'a trailing Ctrl-Z': (text) => Buffer.from(`${text}\x1a`),
};

describe('a file as people save it', () => {
  const findings = (folder) =>
    JSON.parse(fgd(folder, 'check -f json .').out).map(
      ({ line, column, endColumn, code }) => `${line}:${column}-${endColumn} ${code}`,
    );

  for (const [name, save] of Object.entries(FORMS)) {
    it(`in ${name} gives the same findings, and is written back in kind`, () => {
      const folder = folderWith({ 'mön s/A.FGD': save(TEXT) });
      assert.deepEqual(findings(folder), ['2:30-34 undefined-base', '4:20-23 default-type']);
      fgd(folder, 'format --write .');
      assert.deepEqual(readFileSync(join(folder, 'mön s/A.FGD')), save(TEXT.replace('=a', ' = a')));
    });
  }

  it('of any bytes is encoded back to them', function () {
    this.timeout(0);
    const mark = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]);
    fc.assert(
      fc.property(mark, fc.uint8Array({ min: 1 }), (lead, rest) => {
        const bytes = Buffer.from([...lead, ...rest]);
        const { text, encoding } = decode(bytes);
        assert.deepEqual(encode(text, encoding), bytes);
      }),
      settings(2000),
    );
  });
});
