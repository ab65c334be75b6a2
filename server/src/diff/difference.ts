/** One way in which a class of the new FGD differs from the same class of the old one. */
import type { ResolvedMember } from '../model/classes/members';

export interface Difference {
  readonly change: 'added' | 'removed' | 'changed';
  readonly breaking: boolean;
  /** A sentence without the class's name. The same difference has the same one in every class. */
  readonly text: string;
  /** As the old FGD has it, or else the new one. */
  readonly member?: ResolvedMember;
  /** Which of the key's values in a map it matters to. Without it, all do. */
  readonly concerns?: (value: string) => boolean;
}
