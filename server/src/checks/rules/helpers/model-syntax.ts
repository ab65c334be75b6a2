/** Model helpers that an editor does not understand, or that use an old syntax. */
import { defaultsOf } from '../../../appearance/defaults';
import { shownModel } from '../../../appearance/shown-model';
import { listOf } from '../../../base/english';
import { quoted } from '../../../base/excerpts';
import { closest } from '../../../base/near-spellings';
import { startsWithKeyword } from '../../../detection/expression-constructs';
import { fieldsOf } from '../../../dialects/helpers';
import { resolveClass } from '../../../model/classes/inheritance';
import { childrenOf } from '../../../syntax/expression';
import { PLAIN_NAME } from '../../../syntax/literals';
import { printExpression } from '../../../syntax/print-expression';
import { isClass, type Expression, type Helper, type Item, type Span } from '../../../syntax/tree';
import { propose, rewriteIf, type Fixer } from '../../rule';
import { constructRule, type Remedy } from '../shared/construct-rule';

function helperAt(item: Item, { start }: Span): Helper | undefined {
  return isClass(item) ? item.node.helpers.find((helper) => helper.start === start) : undefined;
}

function useDefaultPath(helper: Helper | undefined): Fixer {
  return (context) => {
    const resolved = resolveClass(context.load, context.entry);
    const shown = resolved && shownModel(resolved, defaultsOf(resolved));
    if (!helper || shown?.helper.node !== helper || !shown.model) return undefined;
    const text = `${context.load.dialect.modelHelper}("${shown.model.path.replace(/["\\]/g, '/')}")`;
    return propose(`Change to ${text}`, helper, text)(context);
  };
}

const plainPath: Remedy = (text, use, item) => ({
  message: `${text}() contains a TrenchBroom expression.`,
  advice: 'Name the model with one quoted path.',
  fixes: [useDefaultPath(helperAt(item, use))],
});

const unknownField: Remedy = (text, use, item) => {
  const helper = isClass(item) ? item.node.helpers.find(({ end }) => end > use.start) : undefined;
  const fields = [...fieldsOf(helper?.name.text ?? '').keys()];
  const name = text.replace(/["']/g, '');
  const match = closest(name, fields);
  return {
    message: `${quoted(name)} is not a field of this map.`,
    advice: match === undefined ? `It takes ${listOf(fields)}.` : `Did you mean '${match}'?`,
    fixes: [match !== undefined && propose(`Change to '${match}'`, use, `"${match}"`)],
  };
};

export const modelSyntax = constructRule(
  {
    code: 'model-syntax',
    summary:
      'The editor does not understand a model helper, such as `model({...})` in an editor that knows only `studio()`. Hammer 4 hangs on `->`.',
    example: {
      target: 'hammer4',
      wrong: '@PointClass model({ "path": "anvil.mdl" }) = anvil []',
      right: '@PointClass studio("anvil.mdl") = anvil []',
    },
  },
  {
    'model-expression': plainPath,
    'expression-symbol': plainPath,
    'expression-equals': plainPath,
    'empty-model': 'To follow the model key, write model({ "path": model }).',
    'several-models': 'Keep one path.',
    'legacy-decal': 'Write decal({ "texture": "name" }).',
    'keyword-prefix': (text) => ({
      message: `An expression cannot name the key ${quoted(text)}, which starts with true, false or null.`,
      advice: 'Give the key another name.',
    }),
    'unknown-field': unknownField,
    'repeated-field': 'Keep one of them.',
  },
);

/** The old syntax can name any key, but an expression cannot. */
function hasOnlyPlainKeys(node: Expression): boolean {
  if (node.kind === 'name') return PLAIN_NAME.test(node.text) && !startsWithKeyword(node.text);
  return childrenOf(node).every((child) => !child || hasOnlyPlainKeys(child));
}

const modernise: Remedy = (text, use, item) => {
  const { expression, parentheses } = helperAt(item, use) ?? {};
  const commented =
    parentheses && /"\s*\/\/|\s\/\//.test(item.text.slice(parentheses.start, parentheses.end));
  const rewritten: Fixer = (context) =>
    context.load.dialect.evaluatesModels
      ? expression &&
        parentheses &&
        rewriteIf(
          !commented && hasOnlyPlainKeys(expression),
          'Rewrite as an expression',
          parentheses,
          `(${printExpression(expression)})`,
        )(context)
      : useDefaultPath(helperAt(item, use))(context);
  return { message: `${text}() is written in TrenchBroom's old model syntax.`, fixes: [rewritten] };
};

export const legacyModel = constructRule(
  {
    code: 'legacy-model',
    summary:
      "A helper uses TrenchBroom's old model syntax. TrenchBroom still loads it, but logs a warning.",
    example: {
      target: 'trenchbroom',
      wrong: '@PointClass model("crow.mdl" 1 4) = crow []',
      right: '@PointClass model({ "path": "crow.mdl", "skin": 1, "frame": 4 }) = crow []',
    },
  },
  { 'legacy-model': modernise },
);
