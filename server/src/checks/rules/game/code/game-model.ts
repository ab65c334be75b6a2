/** A class that is drawn with the model of another class. */
import { assetReferences } from '../../../../appearance/asset-references';
import { quoted } from '../../../../base/excerpts';
import type { ClassSource } from '../../../../game/classes/class-source';
import { fileAndLine, placeOfSpot } from '../../../../game/classes/places';
import type { Load } from '../../../../model/load/load';
import { isClass } from '../../../../syntax/tree';
import { propose, type Rule } from '../../../rule';
import { fittingCode } from '../game-scope';

/** The code fills in a part of such a path, so no one file is right. */
const IS_PATTERN = /[{%]/;

/** TrenchBroom's paths may start with a colon. */
const plainPath = (path: string): string =>
  path.replace(/^:/, '').replaceAll('\\', '/').toLowerCase();

/** One of the FGD's classes, to which the code gives this model. */
function classWithModel(path: string, load: Load, code: ClassSource): string | undefined {
  return code.classes.find(({ name }) => {
    if (load.named(name).length === 0) return false;
    const { model, found } = code.describe(name) ?? {};
    return found?.model?.certainty === 'likely' && plainPath(model ?? '') === path;
  })?.name;
}

const SEA = `//- sea.qc
void() monster_crab = { setmodel(self, "progs/crab.mdl"); };
void() monster_eel = { setmodel(self, "progs/eel.mdl"); };`;

export const gameModel: Rule = {
  code: 'game-model',
  severity: 'hint',
  summary:
    "A class is drawn with a model that the game's code gives to another class, and the code gives this class a different one. It is a hint, since some authors draw a stand-in on purpose. This rule needs the setting `game.code`.",
  example: {
    game: { code: ['.'] },
    wrong: `@PointClass = monster_crab []\n@PointClass studio("progs/crab.mdl") = monster_eel []\n${SEA}`,
    right: `@PointClass = monster_crab []\n@PointClass studio("progs/eel.mdl") = monster_eel []\n${SEA}`,
  },
  checkGame(entry, scope, report) {
    const { item, name = '' } = entry;
    const code = entry.role === 'point' ? fittingCode(scope, entry) : undefined;
    if (!code || !isClass(item)) return;
    const headerEnd = item.node.name?.start ?? 0;
    const drawn = assetReferences(item).filter(
      ({ kind, end }) => kind === 'model' && end <= headerEnd,
    );
    const [written] = drawn;
    const { model, found } = (written && code.describe(name)) ?? {};
    if (!written || model === undefined || found?.model?.certainty !== 'likely') return;
    if (IS_PATTERN.test(model)) return;
    const own = new Set([model, ...code.modelsOf(name)].map(plainPath));
    if (drawn.some(({ text }) => own.has(plainPath(text)))) return;
    const other = classWithModel(plainPath(written.text), scope.load, code);
    if (other === undefined) return;
    const colon = written.text.startsWith(':') ? ':' : '';
    report({
      at: written,
      severity: 'hint',
      message: `This is the model of ${quoted(other)}. The game's code gives ${quoted(name)} the model ${quoted(model)} (${fileAndLine(found.model)}).`,
      inGame: [{ ...placeOfSpot(found.model), message: "The game's code sets the model here." }],
      fixes: [propose(`Change to ${quoted(model)}`, written, colon + model)],
    });
  },
};
