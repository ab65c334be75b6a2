/** Describes one class from a game's code. */
import type { ClassDescription, ClassEvidence } from '../../classes/description';
import type { Analysis } from '../analysis';
import type { CodeClass, Located } from '../facts';
import { classCodeOf } from './class-code';
import { describeFlags } from './flags';
import { describeMembers, withoutStaleText } from './members';
import { roleOf, type Role } from './role';
import { withDefinition } from './with-definition';

function evidenceOf(link: Located<CodeClass>, role: Role, code: Analysis): ClassEvidence {
  const { name, path, line, character } = link;
  const { hull, model, modelSource } = code.profileOf(name);
  return {
    name,
    path,
    line,
    character,
    role: role.certainty,
    box: hull && { ...hull, certainty: hull.isOnlyOne ? 'sure' : 'likely' },
    model: model && { ...model, certainty: modelSource === 'code' ? 'likely' : 'guess' },
  };
}

function fromCode(link: Located<CodeClass>, code: Analysis): ClassDescription {
  const { name, owner, comment } = link;
  const { hull, model } = code.profileOf(name);
  const role = roleOf(name, code);
  const { isBrush } = role;
  const classCode = classCodeOf(name, code);
  return {
    role: isBrush ? 'solid' : 'point',
    name,
    description:
      comment ?? code.ownersOf(name).find((one) => one.name === owner && one.comment)?.comment,
    box: isBrush || !hull ? undefined : { min: hull.min, max: hull.max },
    model: isBrush ? undefined : model?.file,
    isMonster: code.engine.names.classes.monsters.test(name),
    members: describeMembers(name, code, isBrush, classCode),
    flags: describeFlags(name, code, classCode),
    found: evidenceOf(link, role, code),
  };
}

export function describeClass(link: Located<CodeClass>, code: Analysis): ClassDescription {
  const described = withDefinition(fromCode(link, code), code);
  return { ...described, members: described.members.map(withoutStaleText) };
}
