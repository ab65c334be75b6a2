/** Drafts a whole FGD from the descriptions of a game's classes. */
import type { ClassSource } from '../../game/classes/class-source';
import type {
  ClassDescription,
  FlagDescription,
  MemberDescription,
} from '../../game/classes/description';
import { PLAIN_NAME } from '../../syntax/literals';
import { shareMembers } from './share-members';

const isKept = ({ found }: MemberDescription | FlagDescription): boolean =>
  found?.certainty !== 'guess';

/** Guesses are left out. Two classes then have equal data for a member that they would write in the same way. */
function withoutEvidence(described: ClassDescription): ClassDescription {
  return {
    ...described,
    members: described.members.filter(isKept).map((member) => ({ ...member, found: undefined })),
    flags: described.flags.filter(isKept).map((flag) => ({ ...flag, found: undefined })),
  };
}

/** The world comes first, and the others by name. It yields after each class, so that it can be paused. */
export function* draftOfSource(source: ClassSource): Generator<void, ClassDescription[]> {
  const rankOf = (name: string): string => (name === 'worldspawn' ? '' : name);
  const names = source.classes
    .map(({ name }) => name)
    .filter((name) => PLAIN_NAME.test(name))
    .sort((a, b) => (rankOf(a) < rankOf(b) ? -1 : 1));
  const drafts: ClassDescription[] = [];
  for (const name of names) {
    const described = source.describe(name);
    if (described) drafts.push(withoutEvidence(described));
    yield;
  }
  return yield* shareMembers(drafts, source.conventions.standsAlone);
}
