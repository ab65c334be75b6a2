import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Config } from '../model/configs';
import type { Severity } from '../model/settings';
import { didYouMean } from '../model/suggest';
import type { Workspace } from '../model/workspace';
import type { Span } from '../syntax/tree';
import { plainDiagnostic, type Diagnostic } from './diagnostics';
import { quoted } from './rule';
import { ALL_RULES, configFault } from './rules';

export function diagnoseConfig(workspace: Workspace, config: Config): Diagnostic[] {
  const document = TextDocument.create(config.path, 'json', 0, config.text);
  const at = ({ start, end }: Span, severity: Severity, message: string): Diagnostic =>
    plainDiagnostic(configFault.code, severity, message, {
      start: document.positionAt(start),
      end: document.positionAt(end),
    });
  const unreadable = workspace.files.problemWith(config.path);
  if (unreadable !== undefined)
    return [
      plainDiagnostic(
        configFault.code,
        'error',
        `This file ${unreadable}. The default settings apply.`,
      ),
    ];
  const codes = ALL_RULES.map(({ code }) => code);
  return [
    ...config.problems.map((problem) => at(problem, problem.severity, problem.message)),
    ...config.mentions.flatMap((mention) => {
      const { kind, text } = mention;
      if (kind === 'rule')
        return codes.includes(text)
          ? []
          : at(mention, 'warning', `${quoted(text)} is no rule.${didYouMean(text, codes)}`);
      return workspace.files.disk.find(text) === undefined
        ? at(mention, 'warning', 'This path was not found.')
        : [];
    }),
  ];
}
