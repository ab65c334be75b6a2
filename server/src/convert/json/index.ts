/** Exports the resolved classes as JSON. */
import { defaultValue } from '../../appearance/defaults';
import { DIRECTIVES } from '../../dialects/directives';
import { valueShapeOf } from '../../dialects/types';
import type { ItemInFile } from '../../model/item-in-file';
import { flagBit, flagStartsOn, type ResolvedMember } from '../../model/classes/members';
import type { ResolvedClass } from '../../model/classes/resolved-class';
import { defaultText, shownText } from '../../model/classes/values';
import { tagTexts } from '../../model/classes/variants';
import { folderOf, relative } from '../../project/paths';
import { printExpression } from '../../syntax/print-expression';
import { isClass, type Span } from '../../syntax/tree';
import type { Bundle } from '../../bundle/bundle';
import type { ExportedClass, ExportedConnection, ExportedFgd, ExportedKey, Origin } from './shape';

class Exporter {
  private readonly folder: string;

  constructor(
    private readonly bundle: Bundle,
    folder: string | undefined,
  ) {
    const [first = ''] = bundle.paths;
    this.folder = folder ?? folderOf(first) ?? '';
  }

  private origin(source: ItemInFile, span: Span, owner: string): Origin {
    const { path, range } = this.bundle.workspace.placeOf(source, span);
    const declarer = isClass(source.item) ? source.item.node.name?.text : undefined;
    return {
      class: declarer ?? owner,
      file: relative(this.folder, path),
      line: range.start.line + 1,
      column: range.start.character + 1,
    };
  }

  private connection({ node, origin, owner, description }: ResolvedMember): ExportedConnection {
    return {
      name: node.name.text,
      type: node.type?.text.replace(/^\*?([^:]*)/, (_, name: string) => name.toLowerCase()) ?? '',
      description: shownText(description, this.bundle.load.dialect),
      tags: tagTexts(node.tags),
      origin: this.origin(origin, node.name, owner),
    };
  }

  private key(member: ResolvedMember): ExportedKey {
    const { bundle } = this;
    const { dialect } = bundle.load;
    const { node } = member;
    const isFlags = valueShapeOf(node.type?.text) === 'flags';
    const options = bundle.variants.areChosen ? bundle.optionsOf(member) : member.options;
    const listed = options.map(({ node: option, origin }) => ({
      option,
      common: {
        caption: option.caption?.text ?? '',
        description: option.help?.text ?? '',
        tags: tagTexts(option.tags),
        origin: this.origin(origin, option, member.owner),
      },
    }));
    return {
      ...this.connection(member),
      label: node.label?.text ?? '',
      default: isFlags
        ? defaultValue({ ...member, options }, dialect)
        : (defaultText(node, dialect) ?? null),
      modifiers: node.modifiers.map(({ text }) => text.toLowerCase()),
      choices: isFlags
        ? []
        : listed.map(({ option, common }) => ({ value: option.value.text, ...common })),
      flags: isFlags
        ? listed.map(({ option, common }) => ({
            value: flagBit(option) || 0,
            default: flagStartsOn(option, dialect),
            ...common,
          }))
        : [],
    };
  }

  class(resolved: ResolvedClass): ExportedClass {
    const { name, keyword, role, item, dialect } = resolved;
    const members = [...resolved.mergeMembers().values()];
    const ofKind = (kind: string): ResolvedMember[] =>
      members.filter(({ node }) => node.kind === kind);
    const layers = resolved.ancestry().filter((layer) => layer === resolved || layer.name === name);
    return {
      name,
      kind: (DIRECTIVES.get(keyword.toLowerCase())?.spelling ?? keyword).slice(1),
      role,
      description: shownText(resolved.description, dialect),
      url: item.node.url?.text ?? null,
      bases: layers.reverse().flatMap((layer) => layer.item.node.bases.map(({ text }) => text)),
      helpers: resolved.helpers().map(({ node, owner }) => ({
        name: node.name.text.toLowerCase(),
        arguments: node.arguments.map(({ text }) => text),
        source: node.expression
          ? printExpression(node.expression)
          : node.dictionary
            ? owner.item.text.slice(node.dictionary.start, node.dictionary.end)
            : null,
        origin: this.origin(owner, node, owner.name),
      })),
      keys: ofKind('key').map((member) => this.key(member)),
      inputs: ofKind('input').map((member) => this.connection(member)),
      outputs: ofKind('output').map((member) => this.connection(member)),
      origin: this.origin(resolved, item.node.name ?? item.node.keyword, name),
    };
  }
}

/** Files are named relative to `folder`, by default that of the first file. */
export function exportJson(bundle: Bundle, folder?: string): ExportedFgd {
  const exporter = new Exporter(bundle, folder);
  return {
    formatVersion: 1,
    target: bundle.load.dialect.id,
    classes: [...bundle.classes.values()].map((resolved) => exporter.class(resolved)),
  };
}
