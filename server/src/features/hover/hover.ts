/** Explains what is under the cursor. */
import { fieldsOf } from '../../dialects/helpers';
import { Expander } from '../../model/classes/expand-snippets';
import { finalClass } from '../../model/classes/inheritance';
import type { ResolvedMember } from '../../model/classes/members';
import type { Range } from '../../syntax/source-file';
import type { Member } from '../../syntax/tree';
import { rangeIn, type Cursor } from '../cursor';
import { describeImplementations } from '../navigation/implementation';
import { describeMapUses } from '../navigation/map-uses';
import { snippetsMeant, subjectAt, type Subject } from '../subject';
import { describeAsset, type UriOf } from './asset-hover';
import {
  describeClass,
  describeDirective,
  describeHelper,
  describeMember,
  describeModifier,
  describeOption,
  describeType,
} from './describe';
import { code, codeBlock, paragraphs, plain } from './markdown';

/** A member of the class or snippet under the cursor, laid over what it inherits. */
export function resolveMember(
  { resolved, load, entry }: Cursor,
  node: Member,
): ResolvedMember | undefined {
  const written = (resolved?.written ?? new Expander(load).members(entry, '')).find(
    (member) => member.node === node,
  );
  return written && (resolved?.merge(written) ?? written);
}

function describe(cursor: Cursor, subject: Subject): string | undefined {
  const { workspace, load, entry, resolved } = cursor;
  const { dialects } = workspace.targets.of(entry.path);
  const { text } = subject;
  switch (subject.kind) {
    case 'class': {
      const target = subject.entry && finalClass(load, subject.entry);
      return target && describeClass(target);
    }
    case 'member': {
      const member = subject.node
        ? resolveMember(cursor, subject.node)
        : finalClass(load, entry)?.key(text);
      if (!member) return undefined;
      const isOverruled = subject.node !== undefined && member.node !== subject.node;
      return paragraphs(
        describeMember(member, load.dialect, resolved?.name ?? ''),
        isOverruled && `${load.dialect.name} uses that declaration, and not the one here.`,
      );
    }
    case 'option': {
      const key = resolveMember(cursor, subject.member);
      return key && describeOption(subject.node, key, load.dialect);
    }
    case 'snippet': {
      const snippets = snippetsMeant(cursor, subject);
      return paragraphs(
        ...snippets.slice(0, 5).map(({ item }) => codeBlock(item.text.slice(0, item.end))),
      );
    }
    case 'include':
      return entry.include?.path && code(entry.include.path);
    case 'field':
      return fieldsOf('model').get(text) ?? fieldsOf('decal').get(text);
    case 'type':
      return describeType(text, subject.of, dialects);
    case 'helper':
      return describeHelper(text, dialects);
    case 'directive':
      return describeDirective(text, dialects);
    case 'modifier':
      return describeModifier(text, dialects);
  }
}

export function hover(
  cursor: Cursor,
  uriOf?: UriOf,
): { markdown: string; range: Range } | undefined {
  const asset = describeAsset(cursor, uriOf);
  if (asset) return { markdown: asset.markdown, range: rangeIn(cursor, asset.span) };
  const subject = subjectAt(cursor);
  const markdown =
    subject &&
    paragraphs(
      describe(cursor, subject),
      describeImplementations(cursor, subject),
      plain(describeMapUses(cursor, subject) ?? ''),
    );
  return subject && markdown ? { markdown, range: rangeIn(cursor, subject) } : undefined;
}
