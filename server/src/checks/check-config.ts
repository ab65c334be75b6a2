/** Reports the mistakes in an `fgdconfig.json`. */
import { TextDocument } from 'vscode-languageserver-textdocument';
import { quoted } from '../base/excerpts';
import { didYouMean } from '../base/near-spellings';
import type { Workspace } from '../game/workspace';
import type { Config } from '../project/settings/configs';
import type { Severity } from '../project/settings/settings';
import type { Span } from '../syntax/tree';
import { plainDiagnostic, type Diagnostic } from './diagnostic';
import { ALL_RULES, configError } from './rules/index';

export function diagnoseConfig(workspace: Workspace, config: Config): Diagnostic[] {
  const document = TextDocument.create(config.path, 'json', 0, config.text);
  const at = ({ start, end }: Span, severity: Severity, message: string): Diagnostic =>
    plainDiagnostic(configError.code, severity, message, {
      start: document.positionAt(start),
      end: document.positionAt(end),
    });
  const unreadable = workspace.files.problemWith(config.path);
  if (unreadable !== undefined)
    return [
      plainDiagnostic(
        configError.code,
        'error',
        `This file ${unreadable}. The default settings apply.`,
      ),
    ];
  const codes = ALL_RULES.map(({ code }) => code);
  return [
    ...config.errors.map((problem) => at(problem, problem.severity, problem.message)),
    ...config.mentions.flatMap((mention) => {
      const { kind, text } = mention;
      if (kind === 'rule')
        return codes.includes(text)
          ? []
          : at(mention, 'warning', `${quoted(text)} is not a rule.${didYouMean(text, codes)}`);
      return workspace.files.disk.find(text) === undefined
        ? at(mention, 'warning', 'This path was not found.')
        : [];
    }),
  ];
}
