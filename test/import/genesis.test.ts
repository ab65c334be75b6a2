import assert from 'node:assert/strict';
import { diagnoseHeader, importHeaders } from '../../server/src/import/genesis/index';
import { assertPlaces, dedent, expectDiagnostics, fixture } from '../support/fixture';

const entity = (lines) =>
  `//- a.h\n#pragma GE_Type("a.bmp")\ntypedef struct A {\n#pragma GE_Published\n${lines}\n} A;\n`;

describe('a Genesis3D header', () => {
  it('points out a misspelled GE_Type, and keys that Hammer 4 cannot take', () => {
    const { workspace, path, file } = fixture(
      `${entity('char *key;\nint count;\nint Count;')}#pragma GE_type("b.bmp")\ntypedef struct B { int n; } B;`,
    );
    const { notes } = importHeaders(workspace, [{ path, text: file.text }]);
    assert.match(
      notes.map(({ message }) => message).join('\n'),
      /^.*Did you mean 'GE_Type'\?\n.*'key'.*keyword\.\n.*'Count'.*same name\.$/,
    );
  });

  it('imports to an FGD that checks clean', () => {
    const { workspace, path, file } = fixture(`
      //- bell.h
      #include "genesis.h"
      typedef struct Plain { double ignored; } Plain;
      #pragma GE_Type("bell.bmp")
      typedef struct Bell Bell;
      #pragma GE_Type("bell.bmp")
      typedef struct tagBell {
        void *state; /* private */
      #pragma GE_Published
        Vec3d Place;
        geFloat pitch;
        int rings;
        geBoolean loud;
        GE_RGBA glow;
        char *sound;
        geWorld_Model *tower;
        Bell *next;
      #pragma GE_Private
        int count;
      #pragma GE_Origin(Place)
      #pragma GE_DefaultValue(pitch, "2.0f")
      #pragma GE_DefaultValue(rings, "3")
      #pragma GE_DefaultValue(loud, "True")
      #pragma GE_DefaultValue(glow, "255.0 128.0 0.0")
      #pragma GE_DefaultValue(sound, "wav\\toll.wav")
      #pragma GE_Documentation(next, "Rings after this one")
      } Bell;`);
    const { text, notes } = importHeaders(workspace, [{ path, text: file.text }]);
    assert.deepEqual(notes, []);
    assert.equal(
      text.replaceAll('\t', '  '),
      dedent(`
        // Imported from bell.h

        @PointClass iconsprite("bell.bmp") origin(Place) = Bell : "Bell"
        [
          Place(origin) : "Place"
          pitch(float) : "pitch" : "2.0"
          rings(integer) : "rings" : 3
          loud(choices) : "loud" : 1 =
          [
            0 : "False"
            1 : "True"
          ]
          glow(color255) : "glow" : "255 128 0"
          sound(string) : "sound" : "wav/toll.wav"
          tower(string) : "tower" : : "The name of a world model."
          next(target_destination) : "next" : : "Rings after this one. The name of an entity of the type Bell."
        ]
        `),
    );
    expectDiagnostics(text, [], 'hammer4');
  });

  for (const [text, expected] of [
    [entity('«double» d;'), /^error .*type 'double'/],
    [entity('«void *» p;'), /^error .*type 'void \*'/],
    [entity('#pragma GE_Private\n«geXForm3d» m;'), /^error .*embeds/],
    [entity('«struct { int x; } inner»;'), /^error .*embedded struct/],
    [entity('«int a, b»;\n#pragma GE_Documentation(b, "B")'), /^error .*list of names/],
    [entity('«char*» s;'), /^error .*Write 'char \*s'/],
    [entity('#pragma GE_Origin(«at»)\ngeVec3d at;'), /^error .*not a field declared before/],
    [entity('A *next;\n#pragma GE_DefaultValue(next, «"a"»)'), /^error .*cannot have a default/],
    [entity('int n;\n#pragma GE_DefaultValue(n, «"many"»)'), /^error .*whole number/],
    [entity('geVec3d v;\n#pragma GE_DefaultValue(v, «"1 2"»)'), /^warning .*three numbers/],
    [entity('int n;\n#pragma GE_Documentation(n, «“Count”»)'), /^error Typographic/],
    [entity('«#ifdef X»'), /^error .*no preprocessor/],
    [entity('/* note «**/»'), /^warning .*even number of stars/],
    [
      '//- a.h\n#pragma GE_BrushContents\ntypedef enum { Water = 0x10000, Mud = «0x30000», } Kinds;',
      /^error .*one bit/,
    ],
    [
      `${entity('B *other;\nlight *lamp;')}//- b.h\n#pragma GE_Type("b.bmp")\ntypedef struct B { int n; } B;`,
      /^$/,
    ],
    ['//- a.h\ntypedef struct { double “d”; } Ordinary; /* **/', /^$/],
  ]) {
    it(`gives ${expected.source}`, () => {
      const { workspace, path, file, places } = fixture(text);
      const found = diagnoseHeader(workspace, { path, text: file.text });
      assert.match(
        found.map(({ severity, message }) => `${severity} ${message}`).join('\n'),
        expected,
      );
      assertPlaces(
        found.map(({ range }) => ({ path, range })),
        places,
      );
    });
  }
});
