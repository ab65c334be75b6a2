/** The list of rules. */
import type { Rule, RuleFacts } from '../rule';
import { baseOrder } from './classes/base-order';
import { classUrl } from './classes/class-url';
import { duplicateClass } from './classes/duplicate-class';
import { inheritanceCycle } from './classes/inheritance-cycle';
import { lateRedefinition } from './classes/late-redefinition';
import { undefinedBase } from './classes/undefined-base';
import { undefinedClass } from './classes/undefined-class';
import { unusedBase } from './classes/unused-base';
import { byteOrderMark, wrongEncoding } from './files/file-encoding';
import { tooManyFindings, unreadableFile } from './files/file-limits';
import { headerError } from './files/genesis-header';
import { skippedInclude } from './files/skipped-include';
import { unresolvedInclude } from './files/unresolved-include';
import { assetRange } from './game/asset-range';
import { gameDefault } from './game/code/game-default';
import { gameFlag } from './game/code/game-flag';
import { gameKind } from './game/code/game-kind';
import { gameModel } from './game/code/game-model';
import { gameSize } from './game/code/game-size';
import { gameType } from './game/code/game-type';
import { notInGame } from './game/code/not-in-game';
import { mapConnection } from './game/map-connection';
import { mapValue } from './game/map-value';
import { missingAsset } from './game/missing-asset';
import { colorRange, helperArguments, invertedBox } from './helpers/helper-arguments';
import { modelLogic } from './helpers/model-logic';
import { legacyModel, modelSyntax } from './helpers/model-syntax';
import { unknownKey } from './helpers/unknown-key';
import { choiceColon } from './members/choice-colon';
import { defaultType } from './members/default-type';
import { duplicateKey } from './members/duplicate-key';
import { duplicateLabel } from './members/duplicate-label';
import { duplicateOption } from './members/duplicate-option';
import { emptyDefault } from './members/empty-default';
import { flagBits } from './members/flag-bit';
import { linkType } from './members/link-type';
import { lostFlags } from './members/lost-flags';
import { numberRange } from './members/number-range';
import { repeatedOutput } from './members/repeated-output';
import { retypedKey } from './members/retyped-key';
import { editorLimit } from './syntax/editor-limit';
import { invalidName } from './syntax/invalid-name';
import { invisibleCharacter } from './syntax/invisible-character';
import { quoting } from './syntax/quoting';
import { refusedSyntax } from './syntax/refused-syntax';
import { duplicateSnippet, undefinedSnippet } from './syntax/snippet-names';
import { stringEscape, stringJoin } from './syntax/string-syntax';
import { syntax } from './syntax/syntax';
import { duplicateTag, unknownTag } from './syntax/tag-names';
import {
  unknownDirective,
  unknownHelper,
  unknownModifier,
  unknownType,
} from './syntax/unknown-names';
import { ignoredSyntax, unsupportedSyntax } from './syntax/unsupported-syntax';

/** Where two rules find the same text equally severe, the earlier one is reported. */
export const RULES: readonly Rule[] = [
  invisibleCharacter,
  syntax,
  undefinedBase,
  baseOrder,
  inheritanceCycle,
  unresolvedInclude,
  skippedInclude,
  defaultType,
  emptyDefault,
  numberRange,
  flagBits,
  quoting,
  stringEscape,
  stringJoin,
  invalidName,
  modelSyntax,
  legacyModel,
  modelLogic,
  unknownDirective,
  unknownType,
  unknownModifier,
  unknownHelper,
  helperArguments,
  unsupportedSyntax,
  ignoredSyntax,
  colorRange,
  invertedBox,
  unknownKey,
  duplicateClass,
  lateRedefinition,
  duplicateKey,
  retypedKey,
  lostFlags,
  duplicateOption,
  choiceColon,
  editorLimit,
  byteOrderMark,
  wrongEncoding,
  undefinedClass,
  undefinedSnippet,
  duplicateSnippet,
  duplicateTag,
  unknownTag,
  classUrl,
  linkType,
  duplicateLabel,
  repeatedOutput,
  unusedBase,
  refusedSyntax,
  notInGame,
  gameType,
  gameFlag,
  gameDefault,
  gameSize,
  gameKind,
  gameModel,
  missingAsset,
  assetRange,
  mapValue,
  mapConnection,
];

export const configError: RuleFacts = {
  code: 'config',
  severity: 'error',
  summary:
    '`fgdconfig.json` has a mistake. A wrong value is ignored. If the JSON is broken, the default settings apply.',
};

/** Every code that a diagnostic can have. */
export const ALL_RULES: readonly RuleFacts[] = [
  ...RULES,
  unreadableFile,
  tooManyFindings,
  configError,
  headerError,
];
