/** One row of a completion list. */
import { CompletionItemKind as Kind } from 'vscode-languageserver-types';
import type { Range } from '../../syntax/source-file';

export interface Suggestion {
  readonly label: string;
  readonly kind: Kind;
  /** A few words that stand beside the label. */
  readonly detail?: string;
  readonly markdown?: string;
  /** What the typed word is matched against, if it is not the label. */
  readonly filterText?: string;
  /** Lower ranks are listed first. */
  readonly rank?: number;
  /** What is typed in, if it is not the label. */
  readonly text?: string;
  /** What the text replaces, if that is more than the word under the cursor. */
  readonly range?: Range;
  /** Text on the following lines that goes too. */
  readonly removes?: Range | undefined;
  /** The same with tab stops, for clients that have them. */
  readonly template?: string;
  /** What the template replaces, if that is more than the word under the cursor. */
  readonly templateRange?: Range;
  /** Another list follows it, as the files follow a folder. */
  readonly leadsOn?: boolean;
  /** No line ends with it, so it stays on offer when it has been typed in full. */
  readonly needsMore?: boolean;
  /** Its list has only what matches the typed word, so the client must ask again. */
  readonly isNarrowed?: boolean;
  /** Names that are not in the list are common here too, so any word may be whole. */
  readonly oneOfMany?: boolean;
}

export function words(labels: Iterable<string>, kind: Kind = Kind.Keyword): Suggestion[] {
  return [...labels].map((label) => ({ label, kind, rank: 1 }));
}

export const MEMBER_ICONS = { key: Kind.Property, input: Kind.Method, output: Kind.Event } as const;
