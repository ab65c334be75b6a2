/** The list of rules. */
import type { Rule } from '../rule';
import { assetRange } from './asset-range';
import { baseOrder } from './base-order';
import { classUrl } from './class-url';
import { defaultType } from './default-type';
import { duplicateClass } from './duplicate-class';
import { duplicateKey } from './duplicate-key';
import { duplicateLabel } from './duplicate-label';
import { duplicateOption } from './duplicate-option';
import { editorLimit } from './editor-limit';
import { emptyDefault } from './empty-default';
import { byteOrderMark, wrongEncoding } from './file-encoding';
import { tooManyFindings, unreadableFile } from './file-limits';
import { flagBits } from './flag-bit';
import { gameType } from './game-type';
import { colorRange, helperArguments, invertedBox } from './helper-arguments';
import { inheritanceCycle } from './inheritance-cycle';
import { invalidName } from './invalid-name';
import { invisibleCharacter } from './invisible-character';
import { lateRedefinition } from './late-redefinition';
import { linkType } from './link-type';
import { lostFlags } from './lost-flags';
import { mapConnection } from './map-connection';
import { mapValue } from './map-value';
import { missingAsset } from './missing-asset';
import { modelLogic } from './model-logic';
import { legacyModel, modelSyntax } from './model-syntax';
import { notInGame } from './not-in-game';
import { numberRange } from './number-range';
import { quoting } from './quoting';
import { refusedSyntax } from './refused-syntax';
import { repeatedOutput } from './repeated-output';
import { retypedKey } from './retyped-key';
import { skippedInclude } from './skipped-include';
import { duplicateSnippet, undefinedSnippet } from './snippet-names';
import { stringEscape, stringJoin } from './string-syntax';
import { syntax } from './syntax';
import { duplicateTag, unknownTag } from './tag-names';
import { undefinedBase } from './undefined-base';
import { undefinedClass } from './undefined-class';
import { unknownKey } from './unknown-key';
import { unknownDirective, unknownHelper, unknownModifier, unknownType } from './unknown-names';
import { unresolvedInclude } from './unresolved-include';
import { ignoredSyntax, unsupportedSyntax } from './unsupported-syntax';
import { unusedBase } from './unused-base';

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
  missingAsset,
  assetRange,
  mapValue,
  mapConnection,
];

export type RuleFacts = Pick<Rule, 'code' | 'severity' | 'summary' | 'example'>;

export const configError: RuleFacts = {
  code: 'config',
  severity: 'error',
  summary:
    '`fgdconfig.json` has a mistake. A wrong value is ignored. If the JSON is broken, the default settings apply.',
};

export const headerError: RuleFacts = {
  code: 'genesis-header',
  severity: 'error',
  summary:
    'An entity header has something that the Genesis3D editor does not allow, or a default that does not fit its field.',
};

/** Every code that a diagnostic can have. */
export const ALL_RULES: readonly RuleFacts[] = [
  ...RULES,
  unreadableFile,
  tooManyFindings,
  configError,
  headerError,
];
