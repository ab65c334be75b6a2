import assert from 'node:assert/strict';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { complete } from '../../server/src/features/completion/index';
import { hover } from '../../server/src/features/hover/hover';
import { entityAt } from '../../server/src/features/panel/entity';
import { fitBoxActions } from '../../server/src/features/refactor/fit-box';
import { applyEdits } from '../../server/src/syntax/lines';
import { assertPlaces, ROOT } from '../support/fixture';
import { ASSETS, QUAKE_MDL, withAssets } from '../support/games/assets';

const OWNED = ['quake.mdl', 'sail.md2', 'sail.md3', 'crate.bsp']
  .map((name, index) => `@PointClass model("progs/${name}") = ok${index} []\n`)
  .join('');

function messagesOf(source, files?, target?) {
  const { workspace, path, places } = withAssets(source, files, target);
  const found = diagnose(workspace, path).filter(({ code }) => code.includes('asset'));
  assertPlaces(
    found.map(({ range }) => ({ path, range })),
    places,
  );
  return found.map(({ message }) => message);
}

describe('missing-asset', () => {
  it('suggests the nearest file, in a folder that the project owns', () => {
    assert.deepEqual(
      messagesOf(
        `${OWNED}@PointClass model({{ a -> { path: "«:progs/quaek.mdl»" }, "maps/stock.bsp" }}) = a [ a(string) ]`,
      ),
      ["'progs/quaek.mdl' was not found in the game's assets. Did you mean ':progs/quake.mdl'?"],
    );
  });

  describe('without the base game', () => {
    const files = {
      'progs/Soldier.mdl': QUAKE_MDL,
      'sound/ambience/wind2.wav': '',
      'materials/editor/lantern.vmt': '',
    };

    it('finds a misspelled file, and offers a fix that is not a safe one', () => {
      const source = '@PointClass model("«progs/soldeir.mdl»") = a []';
      assert.deepEqual(messagesOf(source, files), [
        "'progs/soldeir.mdl' was not found in the game's assets. Did you mean 'progs/Soldier.mdl'?",
      ]);
      const { workspace, path } = withAssets(source, files);
      const [{ severity, fixes }] = diagnose(workspace, path);
      assert.deepEqual([severity, fixes().map(({ safe }) => safe)], ['warning', [false]]);
    });

    it("keeps Hammer's way to write an icon", () =>
      assert.match(
        messagesOf('@PointClass iconsprite("«editor/lanetrn»") = a []', files, 'hammer4').join(),
        /Did you mean 'editor\/lantern'/,
      ));

    it('says nothing of a stock file, a numbered one, or a slip of another kind of file', () => {
      const models = ['progs/ogre.mdl', 'progs/soldier.md3', 'progs/soldeir.spr', 'a/soldeir.mdl'];
      const source = [
        ...models.map((model, index) => `@PointClass model("${model}") = a${index} []`),
        '@PointClass = b [ noise(string) : "" : "ambience/wind3.wav" ]',
      ];
      assert.deepEqual(messagesOf(source.join('\n'), files), []);
    });
  });

  it('finds a slip in the folder', () => {
    assert.match(
      messagesOf(`${OWNED}@PointClass model("«prog/quake.mdl»") = a []`).join(),
      /Did you mean 'progs\/quake.mdl'/,
    );
  });

  it('says nothing where the base game may have the file, or of text that is compared', () => {
    assert.deepEqual(
      messagesOf(
        `${OWNED}@PointClass model("progs/a.mdl") = a [ model(string) : "" : "progs/b.mdl" ]`,
      ),
      [],
    );
    assert.deepEqual(
      messagesOf(
        `${OWNED}@PointClass model({{ a == "progs/a.mdl" -> "progs/quake.mdl" }}) = a [ a(string) ]`,
      ),
      [],
    );
  });

  it("follows Hammer's rules for icons and sounds", () => {
    const files = Object.fromEntries(
      ['a', 'b', 'c', 'lamp'].flatMap((name) => [
        [`materials/editor/${name}.vmt`, ''],
        [`sound/${name}.wav`, ''],
      ]),
    );
    const icons = ['editor/A', 'editor/b.vmt', 'editor\\\\c.spr', 'editor/lamp', '«editor/lamb»'];
    const sounds = ['#a.wav', 'b.wav', 'c.wav', 'lamp.wav', 'Door.Creak', '«d.wav»'];
    const source = [
      ...icons.map((icon, index) => `@PointClass iconsprite("${icon}") = icon${index} []`),
      ...sounds.map(
        (sound, index) => `@PointClass = sound${index} [ noise(sound) : "" : "${sound}" ]`,
      ),
    ];
    assert.deepEqual(messagesOf(source.join('\n'), files, 'hammer4'), [
      "'materials/editor/lamb.vmt' was not found in the game's assets. Did you mean 'editor/lamp'?",
      "'sound/d.wav' was not found in the game's assets.",
    ]);
  });

  it('names a damaged model', () => {
    assert.deepEqual(
      messagesOf('@PointClass model("«a.mdl»") = a []', { 'a.mdl': QUAKE_MDL.subarray(0, 99) }),
      ["'a.mdl' is cut short or damaged."],
    );
  });

  it("judges a folder again when another class's path is edited", () => {
    const source = `${OWNED}@PointClass model("progs/a.mdl") = a []\n@PointClass = b [ model(string) : "" : "progs$0/b.mdl" ]`;
    const { workspace, path, file, position } = withAssets(source);
    const count = () =>
      diagnose(workspace, path).filter(({ code }) => code === 'missing-asset').length;
    const at = file.offsetAt(position);
    workspace.open(path, file.text);
    const before = count();
    workspace.edit(path, { start: at, end: at, text: '/stock' });
    assert.deepEqual([before, count()], [0, 1]);
  });
});

describe('asset-range', () => {
  it('checks constants in both of the syntaxes of TrenchBroom', () => {
    const source =
      '@PointClass model({ path: "progs/quake.mdl", skin: «2», frame: 1 }) = a []\n@PointClass model("progs/sail.md2" 0 «1») = b []';
    assert.deepEqual(messagesOf(source), [
      "'progs/quake.mdl' has no skin 2. It has the skins 0 to 1.",
      "'progs/sail.md2' has no frame 1. It has only the frame 0.",
    ]);
  });

  it('checks the helpers of J.A.C.K.', () => {
    assert.equal(
      messagesOf(
        '@PointClass studio("models/gold.mdl") sequence(«1») skin(0) = a []',
        ASSETS,
        'jack',
      ).length,
      1,
    );
  });

  it('does not pair a number with a model that it may never meet', () => {
    const source =
      '@PointClass model({ path: {{ a -> "progs/quake.mdl", "progs/sail.md2" }}, frame: {{ a -> 1, 0 }} }) = a [ a(string) ]';
    assert.deepEqual(messagesOf(source), []);
  });
});

describe('assets in the text', () => {
  const offered = (source, target?) =>
    complete(withAssets(source, ASSETS, target).cursor)
      .suggestions.map(({ label, text }) => text ?? label)
      .sort();
  const hovered = (source) => hover(withAssets(source).cursor, (path) => `file://${path}`).markdown;

  it('are completed folder by folder', () => {
    const progs = ['crate.bsp', 'quake.mdl', 'sail.md2', 'sail.md3'];
    assert.deepEqual(
      offered('@PointClass model({{ a -> { "path": ":progs/$0" } }}) = a []'),
      progs,
    );
    assert.deepEqual(offered('@PointClass = a [ model(studio) : "Model" : "Progs/$0" ]'), progs);
    assert.deepEqual(offered('@PointClass iconsprite("$0") = a []', 'hammer4'), [
      'editor/',
      'models/',
    ]);
    assert.deepEqual(offered('@PointClass iconsprite("editor/$0") = a []', 'hammer4'), [
      'bell.vmt',
    ]);
    assert.deepEqual(offered('@PointClass model({{ a == "$0" }}) = a []'), []);
  });

  it('give a frame number for a name', () => {
    const { suggestions } = complete(
      withAssets('@PointClass model({ "frame": si$0, "path": "progs/quake.mdl" }) = a []').cursor,
    );
    assert.equal(suggestions.find(({ label }) => label === 'sink').text, '1');
  });

  it('are described on hover, and a sprite is shown', () => {
    assert.equal(
      hovered('@PointClass model("progs/qu$0ake.mdl") = a []'),
      `Quake MDL, 2 skins, 2 frames\n\nFrames: 0 \`wave1\`, 1 \`sink\`\n\nBounds: \`0 0 0 to 8 16 24\`\n\n\`${ROOT}/game/progs/quake.mdl\``,
    );
    assert.match(
      hovered('@PointClass sprite("sprites/$0gold.spr") = a []'),
      /^!\[\]\(data:image\/png;base64,[\w+/=]+\)\n\nGoldSrc sprite, 2 × 2/,
    );
  });

  it('fit the box, with the scale, whether or not there is one', () => {
    for (const size of ['', ' size(1 1 1)']) {
      const { cursor, file } = withAssets(
        `@PointClass${size} mo$0del({ path: "progs/quake.mdl", scale: 1.1 }) = a []`,
      );
      assert.match(
        applyEdits(file.text, fitBoxActions(cursor, cursor.at)[0].edits),
        /^@PointClass size\(0 0 0, 9 18 27\) model/,
      );
    }
  });
});

describe('assets in the panel', () => {
  const entityOf = (source, target?) =>
    entityAt(withAssets(source, ASSETS, target).cursor, { values: [] }, (place) => place);

  it('name the file to draw, or say why there is none', () => {
    assert.equal(
      entityOf('@PointClass iconsprite("editor/bell") = a$0 []', 'hammer4').model.asset.path,
      'materials/editor/bell.vmt',
    );
    assert.equal(
      entityOf('@PointClass model("a.mdl") = a$0 []').model.unshown,
      "'a.mdl' was not found in the game's assets.",
    );
    assert.ok(entityOf('@PointClass model("a.mdl") = a$0 []').model.isMissing);
  });

  it('show the values of a Hammer 4 class as a .vmf has them', () => {
    assert.equal(
      entityOf('@SolidClass = a$0 [ b(string) : "B" : "c" ]', 'hammer4').mapText,
      'entity\n{\n\t"id" "1"\n\t"classname" "a"\n\t"b" "c"\n}',
    );
  });
});
