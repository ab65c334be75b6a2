import { SourceFile } from '../../server/src/syntax/source-file';
import { applyEdits } from '../../server/src/syntax/lines';
import { isClass } from '../../server/src/syntax/tree';

/** About 330 KB, in the style of a Source game. */
export function generatedFgd() {
  const help =
    '"What this does in the game, told in about as many words as a real file would use."';
  const members = (count) =>
    Array.from(
      { length: count },
      (_, n) =>
        `\tkey${count}_${n}(integer) : "Label ${n}" : ${n} : ${help}\n\tinput Set${count}_${n}(float) : ${help}\n`,
    ).join('');
  const list = '\tmode(choices) : "Mode" : 0 =\n\t[\n\t\t0 : "Off"\n\t\t1 : "On"\n\t]\n';
  const classes = Array.from(
    { length: 320 },
    (_, n) =>
      `// Entity ${n}.\n@PointClass base(Named, Group${n % 20}) size(-8 -8 0, 8 8 16) = thing_${n} : ${help}\n[\n${members(3 + (n % 2))}${list}]\n\n`,
  );
  return `@BaseClass = Named\n[\n${members(2)}]\n${Array.from({ length: 20 }, (_, n) => `@BaseClass = Group${n}\n[\n${members(5)}]\n`).join('')}${classes.join('')}`;
}

/** Ten copies, with the class names of each made distinct. */
export function tenfold(text) {
  const file = SourceFile.parse(text);
  const ends = file.items.flatMap((item, index) =>
    isClass(item)
      ? [item.node.name, ...item.node.bases]
          .filter(Boolean)
          .map(({ end }) => file.startOf(index) + end)
      : [],
  );
  return Array.from({ length: 10 }, (_, copy) =>
    copy === 0
      ? text
      : applyEdits(
          text,
          ends.map((end) => ({ start: end, end, text: `_${copy}` })),
        ),
  ).join('\n');
}

/** The same classes as JSON of the same size. */
export function jsonLike(text) {
  const classes = SourceFile.parse(text)
    .items.filter(isClass)
    .map(({ node }) => ({
      name: node.name?.text,
      description: node.description?.text,
      members: node.body?.members.map((member) => ({
        name: member.name.text,
        type: member.type?.text,
        label: member.label?.text,
        description: member.description?.text,
      })),
    }));
  const parts = [];
  for (let size = 0; size < text.length; size += parts.at(-1).length)
    parts.push(JSON.stringify(classes[parts.length % classes.length], undefined, '\t'));
  return `[${parts.join(',')}]`;
}

/** Where to type and to ask. The first copy of a tenfold file has the same places. */
export function placesIn(text) {
  const file = SourceFile.parse(text);
  const classes = file.items.flatMap((item, index) =>
    isClass(item)
      ? [{ node: item.node, at: (offset) => file.positionAt(file.startOf(index) + offset) }]
      : [],
  );
  const users = ({ node }) =>
    classes.filter((other) => other.node.bases.some((base) => base.text === node.name?.text))
      .length;
  const leaf = classes
    .slice(classes.length >> 1)
    .find(
      (one) =>
        one.node.description &&
        one.node.bases[0] &&
        one.node.body?.members[0]?.type &&
        users(one) === 0,
    );
  const base = classes
    .filter(({ node }) => node.body?.members[0]?.label)
    .sort((a, b) => users(b) - users(a))[0];
  const top = classes.find(({ node }) => node.body?.members[0]);
  return {
    description: leaf.at(leaf.node.description.start + 1),
    name: leaf.at(leaf.node.name.end),
    baseUse: leaf.at(leaf.node.bases[0].start + 1),
    type: leaf.at(leaf.node.body.members[0].type.start),
    base: base.at(base.node.body.members[0].label.start + 1),
    baseName: base.node.name.text,
    baseUsers: users(base),
    top: top.at(top.node.body.members[0].start),
  };
}
