/** The findings that come from how an editor resolves a class, or from the size of its buffers. */
import assert from 'node:assert/strict';
import { applyEdits } from '../../../server/src/syntax/lines';
import { expectDiagnostics, fixture } from '../../support/fixture';

const LONG_NAME = 'Very'.repeat(17);
const PAINTED = '@BaseClass = Painted [ coat(integer) : "Coat" : 2 ]\n';
const NOTE = '@PointClass = editor_note []\n';
const scroll = (text) => `@PointClass = scroll [ text(string) : "Text" : "" : "${text}" ]`;
const twoLists = (first, second) =>
  `@PointClass = a [ spawnflags(flags) = [ ${first} ] «spawnflags»(flags) = [ ${second} ] ]`;

describe('how an editor resolves and limits a class', () => {
  for (const [target, source, ...expected] of [
    [
      'trenchbroom',
      `${PAINTED}@PointClass base(Painted) = post [ input «coat»(integer) ]\n@PointClass base(post) = heir []`,
      /^warning duplicate-key: The input 'coat' .* from 'Painted'. TrenchBroom .* the key is lost/,
    ],
    [
      'trenchbroom',
      `${PAINTED}@BaseClass = Wet [ output coat(void) ]\n@PointClass base(Wet, Painted) = «post» []\n@PointClass base(Painted, Wet) = rail []`,
      /^warning duplicate-key: The output 'coat' of 'Wet'/,
    ],
    ['hammer4', `${PAINTED}@PointClass base(Painted) = post [ input coat(integer) ]`],
    [
      'hammeraddons',
      '@BaseClass = Lantern []\n@PointClass base(«Lantern») = lantern []',
      /^error inheritance-cycle: .* apart from the letter case. HammerAddons replaces the base/,
    ],
    ['hammer4', '@BaseClass = Lantern []\n@PointClass base(Lantern) = lantern []'],
    ['hammer4', twoLists('1 : "A" : 1', '2 : "B" : 0'), /The editor merges the two lists\.$/],
    ['hammer4', twoLists('1 : "A" : 1 2 : "B" : 0', '1 : "C" : 0'), /but loses the flag '2'/],
    ['trenchbroom', twoLists('1 : "A" : 1', '2 : "B" : 0'), /ignores this declaration/],
    [
      'hammer4',
      `@BaseClass = «${LONG_NAME}» []\n@PointClass base(«${LONG_NAME}») = marker []`,
      /^warning editor-limit: This class name has 68/,
      /^error editor-limit: This base name has 68 .* does not find the base/,
    ],
    ['hammer4', scroll(`${'x'.repeat(1022)}«\\n»rest`), /^warning editor-limit: .* block of 1023/],
    ['hammer4', scroll(`${'я'.repeat(511)}«\\n»rest`), /^warning editor-limit/],
    ['hammer4', scroll(`${'x'.repeat(2045)}«\\n»rest`), /^warning editor-limit/],
    ['hammer4', scroll(`${'x'.repeat(1021)}\\n\\nrest`)],
    ['hammer4', scroll(`${'x'.repeat(22)}" + "${'x'.repeat(1000)}\\nrest`)],
    [
      'hammer4',
      `@PointClass = a [ «${'k'.repeat(31)}»(float) ${'l'.repeat(30)}(float) input ${'m'.repeat(31)}(void) ]`,
      /^warning editor-limit: This key name has 31 characters, and only 30/,
    ],
    [undefined, `@NPCClass = a [ «${'k'.repeat(31)}»(float) ]`, /^hint editor-limit/],
    [
      'trenchbroom',
      '@PointClass = a [ pace(float) : "Pace" : «""» name(string) : "Name" : "" ]',
      /^warning empty-default: .* reads it as the default 0/,
    ],
    ['hammer4', '@PointClass = a [ pace(float) : "Pace" : "" ]'],
    [undefined, `@version(9)\n@ExtendClass light(point) = editor_notes : "" []\n${NOTE}`],
    ['hammer++', '@version(9)\n@ExtendClass = oil_lamp []\n@SolidClass = worldspawn []'],
    ['hammer++', `@ExtendClass = oil_lamp []\n${NOTE}`],
    ['hammer++', '@SolidClass = worldspawn []\n@ExtendClass = «oil_lamp» []', /undefined-class/],
    ['source2', `${NOTE}@OverrideClass = oil_lamp []`],
    ['source2', `${NOTE}@OverrideClass = editor_note2 []`],
    ['source2', `${NOTE}@OverrideClass = «editor_nite» []`, /^warning undefined-class/],
    ['source2', '@SolidClass = worldspawn []\n@OverrideClass = «oil_lamp» []', /undefined-class/],
  ]) {
    it(`${target ?? 'no target'}: ${source.replace(/(.)\1{9,}/g, '$1...').replace(/\s+/g, ' ')}`, () =>
      void expectDiagnostics(source, expected, target));
  }

  for (const [target, source, fixed] of [
    ['trenchbroom', '@PointClass = a [ p(float) : "P" : «""» ]', /"P" \]/],
    ['trenchbroom', '@PointClass = a [ p(float) : "P" : «""» : "Help" ]', /"P" : +: "Help"/],
    ['hammer4', scroll(`${'x'.repeat(1022)}«\\n»rest`), /x" \+ "\\nrest"/],
  ]) {
    it(`has a fix that gives ${fixed}`, () => {
      const [{ fixes }] = expectDiagnostics(source, [/^warning/], target);
      const text = applyEdits(fixture(source).file.text, fixes()[0].edits);
      assert.match(text, fixed);
      expectDiagnostics(text, [], target);
    });
  }
});
