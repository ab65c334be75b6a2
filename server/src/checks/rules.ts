import { baseOrder } from './base-order';
import { defaultType } from './default-type';
import { duplicateClass, lateRedefinition } from './duplicate-class';
import { colorRange, helperArguments, invertedBox, unknownKey } from './helpers';
import { skippedInclude, unresolvedInclude } from './includes';
import { inheritanceCycle } from './inheritance-cycle';
import { invalidName } from './invalid-name';
import { editorLimit } from './limits';
import { duplicateKey, lostFlags, retypedKey } from './members';
import { legacyModel, modelSyntax } from './models';
import { duplicateOption, flagBits } from './options';
import { quoting } from './quoting';
import { duplicateSnippet, undefinedClass, undefinedSnippet } from './references';
import type { Rule } from './rule';
import { stringEscape, stringJoin } from './strings';
import { syntax } from './syntax';
import { duplicateTag } from './tags';
import { undefinedBase } from './undefined-base';
import { unknownDirective, unknownHelper, unknownModifier, unknownType } from './unknown-names';
import { ignoredSyntax, unsupportedSyntax } from './unsupported-syntax';
import { byteOrderMark, tooManyFindings, unreadableFile, wrongEncoding } from './whole-file';

/** Where two rules find the same text equally grave, the earlier one speaks. */
export const RULES: readonly Rule[] = [
  syntax,
  undefinedBase,
  baseOrder,
  inheritanceCycle,
  unresolvedInclude,
  skippedInclude,
  defaultType,
  flagBits,
  quoting,
  stringEscape,
  stringJoin,
  invalidName,
  modelSyntax,
  legacyModel,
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
];

export type RuleFacts = Pick<Rule, 'code' | 'severity' | 'summary' | 'example'>;

export const configFault: RuleFacts = {
  code: 'config',
  severity: 'error',
  summary:
    'A fault in `fgdconfig.json`. A wrong value is left out, and broken JSON leaves the defaults in force.',
};

export const headerFault: RuleFacts = {
  code: 'genesis-header',
  severity: 'error',
  summary:
    'What the Genesis3D editor forbids in an entity header, or a default that does not fit its field.',
};

/** Every code that a diagnostic can have. */
export const ALL_RULES: readonly RuleFacts[] = [
  ...RULES,
  unreadableFile,
  tooManyFindings,
  configFault,
  headerFault,
];
