/** Shows which argument of a helper, or which field of a key, is being typed. */
import type { SignatureHelp } from 'vscode-languageserver-types';
import { HELPERS } from '../../dialects/helpers';
import { valueShapeOf, TYPES, typeName } from '../../dialects/types';
import type { Cursor } from '../cursor';
import { callAt, fieldAt, typingAt, type Typing } from '../typing';

type Parameter = readonly [name: string, explanation?: string];

function signature(
  lead: string,
  parameters: readonly Parameter[],
  separator: string,
  tail: string,
  active: number,
  documentation?: string,
): SignatureHelp {
  let label = lead;
  const placed = parameters.map(([name, explanation], index) => {
    label += index > 0 ? separator : '';
    const span: [number, number] = [label.length, (label += name).length];
    return { label: span, documentation: explanation };
  });
  return {
    signatures: [{ label: label + tail, parameters: placed, documentation }],
    activeSignature: 0,
    activeParameter: Math.max(0, Math.min(active, parameters.length - 1)),
  };
}

function fieldHelp(typing: Typing): SignatureHelp | undefined {
  const { member, place } = typing;
  const field = fieldAt(typing);
  if (!member || field === undefined) return undefined;
  const type = member.type?.text ?? '';
  const flags = valueShapeOf(type) === 'flags';
  if (place === 'list') {
    const fields: Parameter[] = flags
      ? [
          ['bit', 'A power of two.'],
          ['caption', 'The text beside the check box.'],
          ['default', '1 if it starts ticked, else 0.'],
        ]
      : [
          ['value', 'What is stored in the map.'],
          ['caption', 'The text in the drop-down.'],
        ];
    return signature('', fields, ' : ', '', field);
  }
  if (field === 0) return undefined;
  const description: Parameter = ['description', 'The help text, in quotes.'];
  if (member.kind !== 'key')
    return signature(`${member.kind} ${member.name.text}(${type}) : `, [description], '', '', 0);
  const example = TYPES.get(typeName(type))?.example.split(' =')[0];
  const fields: Parameter[] = [
    ['label', "The key's name in the properties dialog, in quotes."],
    [
      'default',
      `The value of a new entity${example ? `, such as ${example}` : ''}. It may be left empty.`,
    ],
    description,
  ];
  return signature(`${member.name.text}(${type}) : `, fields, ' : ', '', field - 1);
}

export function signatureHelp(cursor: Cursor): SignatureHelp | undefined {
  const typing = typingAt(cursor);
  if (typing.comment !== undefined) return undefined;
  const call = callAt(typing);
  if (!call) return fieldHelp(typing);
  const facts = HELPERS.get(call.helper);
  if (!facts || facts.parameters.length === 0) return undefined;
  const parameters = facts.parameters.map((name): Parameter =>
    name.startsWith('$') ? [name.slice(1), 'The name of a key of this class.'] : [name],
  );
  const documentation = `${facts.summary}${facts.example && ` Example: ${call.helper}(${facts.example})`}`;
  return signature(`${call.helper}(`, parameters, ' ', ')', call.argument, documentation);
}
