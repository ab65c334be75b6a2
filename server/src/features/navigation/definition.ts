/** Finds where the name under the cursor is declared. */
import { FILE_START } from '../../checks/diagnostic';
import { declaredAt } from '../../checks/rule';
import type { Workspace } from '../../game/workspace';
import { memberId, type ResolvedMember } from '../../model/classes/members';
import type { ItemInFile } from '../../model/item-in-file';
import type { Place } from '../../model/workspace';
import type { Cursor } from '../cursor';
import { snippetsMeant, subjectAt } from '../subject';

export function placeOfDeclaration(workspace: Workspace, origin: ItemInFile): Place {
  return workspace.placeOf(origin, declaredAt(origin, ''));
}

export function placeOfMember(workspace: Workspace, { origin, node }: ResolvedMember): Place {
  return workspace.placeOf(origin, node.name);
}

export function definition(cursor: Cursor): Place[] {
  const { workspace, load, entry, resolved } = cursor;
  const subject = subjectAt(cursor);
  switch (subject?.kind) {
    case 'class': {
      const target = subject.entry === entry ? (entry.patches?.target ?? entry) : subject.entry;
      return target ? [placeOfDeclaration(workspace, target)] : [];
    }
    case 'member': {
      const { node, text } = subject;
      const member = node ? resolved?.inherited(memberId(node, load.dialect)) : resolved?.key(text);
      return member
        ? [placeOfMember(workspace, member)]
        : node
          ? [workspace.placeOf(entry, node.name)]
          : [];
    }
    case 'snippet':
      return snippetsMeant(cursor, subject).map((snippet) =>
        placeOfDeclaration(workspace, snippet),
      );
    case 'include':
      return entry.include?.path === undefined
        ? []
        : [{ path: entry.include.path, range: FILE_START }];
    default:
      return [];
  }
}
