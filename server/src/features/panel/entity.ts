/** The entity as the target editor would present it, for the values that the user has set. */
import { entityBox, hexOf } from '../../appearance/box';
import { defaultValue } from '../../appearance/defaults';
import type { KeyReader } from '../../appearance/evaluate';
import { guidesOf } from '../../appearance/guides';
import { shownModel } from '../../appearance/shown-model';
import { blockOf } from '../../checks/fixes/move-items';
import { linkedSubclasses } from '../../checks/rules/game/game-scope';
import type { Dialect } from '../../dialects/dialect';
import { roleOf } from '../../dialects/directives';
import { valueShapeOf } from '../../dialects/types';
import type { Located, Name } from '../../game/code/facts';
import { fileAndLine, placeOfName } from '../../game/classes/places';
import { finalClass, isMiscasedBase, resolveClass } from '../../model/classes/inheritance';
import { flagBit, nameId, type ResolvedMember } from '../../model/classes/members';
import type { ResolvedClass } from '../../model/classes/resolved-class';
import { findOption, shownText } from '../../model/classes/values';
import type { Entry } from '../../model/load/entry';
import { lastPatchOf } from '../../model/load/links';
import type { Load } from '../../model/load/load';
import type { Place } from '../../model/workspace';
import type {
  Entity,
  EntityKey,
  EntityMember,
  EntityModel,
  EntityOption,
  EntityRequest,
  Location,
  Relative,
} from '../../protocol/entity';
import { numbersIn } from '../../syntax/literals';
import { isClass, printTags } from '../../syntax/tree';
import type { Cursor } from '../cursor';
import { placeOfDeclaration, placeOfMember } from '../navigation/definition';
import { subtypes } from '../navigation/hierarchy';
import { codeAround } from '../navigation/implementation';
import { hullOf } from '../refactor/fit-box';
import { mapBlockOf } from './map-block';
import { assetOf } from './shown-asset';

function optionsOf(key: ResolvedMember, value: string, dialect: Dialect): EntityOption[] {
  const toBits = (number: number): bigint => BigInt(Number.isSafeInteger(number) ? number : 0);
  const total = toBits(Number(value));
  return key.options.map(({ node }) => {
    const bit = toBits(flagBit(node));
    const ticked = bit !== 0n && (total & bit) === bit;
    const flag =
      valueShapeOf(key.node.type?.text) === 'flags'
        ? { ticked, toggled: String(ticked ? total & ~bit : total | bit) }
        : undefined;
    const help = shownText(node.help?.text ?? '', dialect);
    return {
      value: flag ? String(bit) : node.value.text,
      caption: node.caption?.text ?? '',
      help,
      flag,
    };
  });
}

function controlOf(key: ResolvedMember, dialect: Dialect): EntityKey['control'] {
  const shape = valueShapeOf(key.node.type?.text);
  if (
    !dialect.keyTypes.known.has(key.node.type?.text.toLowerCase() ?? '') &&
    dialect.keyTypes.other?.kind === 'notes'
  )
    return 'text';
  if (shape === 'color255' || shape === 'color1') return 'color';
  return shape === 'choices' || shape === 'flags' || shape === 'boolean' ? shape : 'text';
}

function keyOf(
  common: EntityMember,
  key: ResolvedMember,
  set: string | undefined,
  dialect: Dialect,
): EntityKey {
  const control = controlOf(key, dialect);
  const written = defaultValue(key, dialect);
  const initial =
    control === 'choices'
      ? (findOption(key.options, written)?.node.value.text ?? written)
      : written;
  const value = set ?? initial;
  const full = valueShapeOf(common.type) === 'color1' ? 1 : 255;
  return {
    ...common,
    control,
    default: initial,
    value,
    readonly: key.node.modifiers.some(({ text }) => text.toLowerCase() === 'readonly'),
    options: optionsOf(key, value, dialect),
    color: control === 'color' ? { hex: hexOf(numbersIn(value), full), full } : undefined,
  };
}

function entityModel(
  cursor: Cursor,
  resolved: ResolvedClass,
  read: KeyReader,
): EntityModel | undefined {
  const shown = shownModel(resolved, read);
  if (!shown) return undefined;
  const {
    helper: { node, owner },
    model,
    problem,
  } = shown;
  const about = { helper: `${node.name.text}()`, owner: owner.name };
  if (!model) {
    const note =
      problem === undefined ? 'These values give no model.' : `The expression fails: ${problem}.`;
    return {
      ...about,
      fields: [],
      note: node.expression ? note : "No model: the 'model' key is empty.",
    };
  }
  const scale =
    [...new Set(model.scale)].length === 1 ? String(model.scale[0]) : model.scale.join(' ');
  const details: [name: string, value: string, usual: string][] = [
    ['skin', String(model.skin), '0'],
    ['frame', String(model.frame), '0'],
    ['scale', scale, '1'],
  ];
  return {
    ...about,
    fields: [
      ['path', model.path],
      ...details
        .filter(([, value, usual]) => node.expression !== undefined || value !== usual)
        .map(([name, value]) => [name, value] as const),
    ],
    note: undefined,
    ...assetOf(cursor.workspace, cursor.entry.path, resolved, shown, read),
  };
}

function problemsOf(load: Load, resolved: ResolvedClass, entry: Entry): string[] {
  const own = entry.item.errors.slice(0, 3).map(({ message }) => message);
  const missing = resolved.item.node.bases.flatMap(({ text }, index) => {
    const { target } = entry.links[index] ?? {};
    if (target && !isMiscasedBase(load, entry, index)) return [];
    const cause = target ? `is declared as '${target.name ?? ''}'` : 'is not defined';
    return `The base class '${text}' ${cause}, so its keys are missing here.`;
  });
  if (entry.patches && !entry.patches.target)
    missing.push('The class that this block adds to is not defined, so its keys are missing here.');
  const inherited = resolved
    .ancestry()
    .slice(1)
    .filter(({ linked, item }) => !linked || item.errors.length > 0)
    .map(({ name }) => `It inherits from '${name}', which has an error.`);
  const cut =
    resolved.linked || missing.length > 0
      ? []
      : ['One of its bases is left out, because it forms a cycle or is nested too deeply.'];
  return [...own, ...missing, ...cut, ...inherited.slice(0, 3)];
}

/** A class's declaration, then the blocks that patch it up to this one. */
function layersOf(entry: Entry): Entry[] {
  const { target, cut } = entry.patches ?? {};
  return [...(target && !cut ? layersOf(target) : []), entry];
}

/** The comments above a class count as part of it. */
function classUnder({ load, entry, file, offset, at }: Cursor): Entry | undefined {
  const index = file.indexAt(offset);
  const next = load.byPath.get(entry.path)?.[index + 1];
  const found =
    next && at > entry.item.end && offset + at >= blockOf(file, index + 1).start ? next : entry;
  return isClass(found.item) ? found : undefined;
}

export function entityAt(
  cursor: Cursor,
  request: Pick<EntityRequest, 'values' | 'valuesOf'>,
  locate: (place: Place) => Location,
): Entity | undefined {
  const { workspace, load, file } = cursor;
  const { dialect } = load;
  const entry = classUnder(cursor);
  const resolved = entry && finalClass(load, lastPatchOf(entry));
  if (!entry || !resolved) return undefined;
  const code = codeAround(cursor);
  const subclasses = code ? linkedSubclasses(entry, code) : [];
  const inCode = ([first]: readonly Located<Name>[] = []): Relative | undefined =>
    first && { name: fileAndLine(first), location: locate(placeOfName(first)) };
  const values = new Map(request.valuesOf === resolved.name ? request.values : []);
  const members = [...resolved.mergeMembers()].map(([id, member]) => {
    const { node, owner, overrides } = member;
    const tags = node.tags ? ` ${printTags(node.tags)}` : '';
    const common: EntityMember = {
      id,
      name: node.name.text,
      type: node.type?.text ?? '',
      label: (node.label?.text.trim() ? node.label.text : node.name.text) + tags,
      help: shownText(member.description, dialect),
      owner,
      inherited: owner !== resolved.name,
      location: locate(placeOfMember(workspace, member)),
      code: inCode(code?.placesOfMember(subclasses, node.kind, node.name.text)),
      overrides: overrides && {
        name: overrides.owner,
        location: locate(placeOfMember(workspace, overrides)),
      },
    };
    return { member, common };
  });
  const ofKind = (kind: string): typeof members =>
    members.filter(({ member }) => member.node.kind === kind);
  const keys = ofKind('key').map(({ member, common }) =>
    keyOf(common, member, values.get(common.id), dialect),
  );
  const read: KeyReader = (name) =>
    name === 'classname'
      ? resolved.name
      : (keys.find((key) => nameId('key', key.name, dialect) === nameId('key', name, dialect))
          ?.value ?? '');
  const bases = layersOf(lastPatchOf(entry)).flatMap(({ item, links }) =>
    (isClass(item) ? item.node.bases : []).map(({ text }, index): Relative => {
      const target = links[index]?.target;
      return { name: text, location: target && locate(placeOfDeclaration(workspace, target)) };
    }),
  );
  const children = subtypes({
    ...cursor,
    entry,
    offset: file.startOf(file.indexOf(entry.item)),
  }).filter(({ name, detail }) => name !== resolved.name || roleOf(detail) !== 'patch');
  return {
    name: resolved.name,
    kind: resolved.keyword,
    target: dialect.name,
    description: shownText(resolved.description, dialect),
    location: locate(placeOfDeclaration(workspace, entry)),
    code: inCode(code?.placesOf(resolved.name)),
    problems: problemsOf(load, resolveClass(load, entry) ?? resolved, entry),
    keys,
    inputs: ofKind('input').map(({ common }) => common),
    outputs: ofKind('output').map(({ common }) => common),
    box: entityBox(resolved),
    hull: hullOf(cursor, resolved),
    guides: guidesOf(resolved, read),
    model: entityModel(cursor, resolved, read),
    bases,
    children: children.map(({ name, path, selectionRange }) => ({
      name,
      location: locate({ path, range: selectionRange }),
    })),
    ...mapBlockOf(resolved, keys),
  };
}
