/** The list of rules. */
import type { Rule } from '../rule';
import { assetRange } from './game/asset-range';
import { baseOrder } from './classes/base-order';
import { classUrl } from './classes/class-url';
import { defaultType } from './members/default-type';
import { duplicateClass } from './classes/duplicate-class';
import { duplicateKey } from './members/duplicate-key';
import { duplicateLabel } from './members/duplicate-label';
import { duplicateOption } from './members/duplicate-option';
import { editorLimit } from './syntax/editor-limit';
import { emptyDefault } from './members/empty-default';
import { byteOrderMark, wrongEncoding } from './files/file-encoding';
import { tooManyFindings, unreadableFile } from './files/file-limits';
import { flagBits } from './members/flag-bit';
import { gameType } from './game/game-type';
import { colorRange, helperArguments, invertedBox } from './helpers/helper-arguments';
import { inheritanceCycle } from './classes/inheritance-cycle';
import { invalidName } from './syntax/invalid-name';
import { invisibleCharacter } from './syntax/invisible-character';
import { lateRedefinition } from './classes/late-redefinition';
import { linkType } from './members/link-type';
import { lostFlags } from './members/lost-flags';
import { mapConnection } from './game/map-connection';
import { mapValue } from './game/map-value';
import { missingAsset } from './game/missing-asset';
import { modelLogic } from './helpers/model-logic';
import { legacyModel, modelSyntax } from './helpers/model-syntax';
import { notInGame } from './game/not-in-game';
import { numberRange } from './members/number-range';
import { quoting } from './syntax/quoting';
import { refusedSyntax } from './syntax/refused-syntax';
import { repeatedOutput } from './members/repeated-output';
import { retypedKey } from './members/retyped-key';
import { skippedInclude } from './files/skipped-include';
import { duplicateSnippet, undefinedSnippet } from './syntax/snippet-names';
import { stringEscape, stringJoin } from './syntax/string-syntax';
import { syntax } from './syntax/syntax';
import { duplicateTag, unknownTag } from './syntax/tag-names';
import { undefinedBase } from './classes/undefined-base';
import { undefinedClass } from './classes/undefined-class';
import { unknownKey } from './helpers/unknown-key';
import {
  unknownDirective,
  unknownHelper,
  unknownModifier,
  unknownType,
} from './syntax/unknown-names';
import { unresolvedInclude } from './files/unresolved-include';
import { ignoredSyntax, unsupportedSyntax } from './syntax/unsupported-syntax';
import { unusedBase } from './classes/unused-base';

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
