/** A base class that is declared nowhere. */
import { closest } from '../../../base/near-spellings';
import type { Entry } from '../../../model/load/entry';
import type { Load } from '../../../model/load/load';
import { folderOf, isInside, relative } from '../../../project/paths';
import { PLAIN_NAME } from '../../../syntax/literals';
import { innerSpan, isClass, NONE, type Token } from '../../../syntax/tree';
import { insertBefore, lineEndingOf } from '../../fixes/move-items';
import {
  correction,
  declaredAt,
  propose,
  quoted,
  rewrite,
  type Finding,
  type Fix,
  type Fixer,
  type Rule,
} from '../../rule';

/** What one file lacks in one load. */
interface Lack {
  /** Each missing name, with the class that it may be a typo for. */
  readonly names: ReadonlyMap<string, string | undefined>;
  /** Set where the file plainly builds on another FGD: the first use that shows it. */
  readonly addOn: { readonly entry: Entry; readonly index: number } | undefined;
}

const MAX_SUGGESTIONS = 100;
const lacks = new WeakMap<Load, Map<string, { revision: number; lack: Lack }>>();

/** A whole game declares worldspawn. An add-on leaves that, and most bases, to the game's FGD. */
function buildsOnAnotherFgd(load: Load, path: string, unknown: number, uses: number): boolean {
  if (uses < 5 || load.includeOrder.database) return false;
  const bases = (load.byPath.get(path) ?? []).flatMap((entry) =>
    isClass(entry.item) && !load.mayBeInGap(entry) ? entry.item.node.bases : NONE,
  );
  const share = unknown / new Set(bases.map(({ text }) => text)).size;
  const lacksMany = unknown >= 3 && share >= 1 / 3;
  const lacksMost = share >= 1 / 2 && (unknown >= 2 || uses >= 20);
  return lacksMany || (lacksMost && load.named('worldspawn').length === 0);
}

function findLack(load: Load, path: string): Lack {
  const names = new Map<string, string | undefined>();
  let first: Lack['addOn'];
  let uses = 0;
  const entries = [...load.irregular].filter((entry) => entry.path === path);
  for (const entry of entries.sort((a, b) => a.order - b.order)) {
    if (!isClass(entry.item) || load.mayBeInGap(entry)) continue;
    entry.item.node.bases.forEach(({ text }, index) => {
      if (entry.links[index]?.target) return;
      if (!names.has(text)) {
        const known = names.size < MAX_SUGGESTIONS ? load.classNames : NONE;
        names.set(
          text,
          closest(
            text,
            known.filter((name) => name !== entry.name),
          ),
        );
      }
      if (names.get(text) !== undefined) return;
      uses++;
      first ??= { entry, index };
    });
  }
  const unknown = [...names.values()].filter((match) => match === undefined).length;
  return { names, addOn: buildsOnAnotherFgd(load, path, unknown, uses) ? first : undefined };
}

function lackOf(load: Load, path: string): Lack {
  const byPath = lacks.get(load) ?? new Map<string, { revision: number; lack: Lack }>();
  const known = byPath.get(path);
  if (known?.revision === load.linksRevision) return known.lack;
  const lack = findLack(load, path);
  lacks.set(load, byPath.set(path, { revision: load.linksRevision, lack }));
  return lack;
}

function createBase(name: string): Fixer {
  return ({ file, offset }) => ({
    title: `Create the base class ${quoted(name)}`,
    edits: [
      insertBefore(file, file.indexAt(offset), [`@BaseClass = ${name} []${lineEndingOf(file)}`]),
    ],
    safe: false,
    isShared: true,
  });
}

/** Offers the files at or under the file's own folder that declare the class. */
function addInclude(name: string): Fixer {
  return ({ workspace, load, entry, file }): Fix[] => {
    const { files, includers, configs } = workspace;
    const folder = folderOf(entry.path);
    if (
      folder === undefined ||
      load.includeOrder.database ||
      !load.dialect.directives.known.has('@include')
    )
      return [];
    const above = includers.rootsOf(entry.path).concat(includers.of(entry.path));
    const declaring = [
      ...new Set([...files.disk.fgdFilesIn(folder), ...workspace.index.paths]),
    ].filter(
      (path) =>
        isInside(path, folder) &&
        !load.byPath.has(path) &&
        !above.includes(path) &&
        configs.nearest(path) === configs.nearest(entry.path) &&
        (files.isOpen(path) || files.savedText(path)?.includes(name)) &&
        files.get(path)?.items.some((item) => isClass(item) && item.node.name?.text === name),
    );
    const before = file.items.findIndex(isClass);
    return declaring.slice(0, 3).map((path) => {
      const line = `@include "${relative(folder, path)}"`;
      return {
        title: `Add ${line}`,
        edits: [insertBefore(file, before, [line + lineEndingOf(file)])],
        safe: false,
        isShared: true,
      };
    });
  };
}

const setPreload: Fixer = () => ({
  title: "Choose an FGD for 'preload'",
  edits: [],
  safe: false,
  command: ['chooseSetting', 'preload'],
});

function reliesOnOther(base: Token, { names }: Lack): Finding {
  const missing = [...names]
    .filter(([, match]) => match === undefined)
    .map(([name]) => quoted(name));
  const more = missing.length > 3 ? ` and ${missing.length - 3} more` : '';
  return {
    at: base,
    severity: 'warning',
    message: `This file relies on an FGD that it does not include: the base ${missing.length > 1 ? 'classes' : 'class'} ${missing.slice(0, 3).join(', ')}${more} ${missing.length > 1 ? 'are' : 'is'} not defined.`,
    advice: "If your editor loads that FGD first, name it under 'preload' in fgdconfig.json.",
    fixes: [setPreload, addInclude(base.text)],
  };
}

function notDefined(base: Token, match: string | undefined, load: Load): Finding {
  const { advice, fixes = [] } = correction(innerSpan(base), match);
  const mayBeAddOn =
    match === undefined && !load.includeOrder.database && load.named('worldspawn').length === 0;
  return {
    at: base,
    severity: 'error',
    message: `Base class ${quoted(base.text)} is not defined.`,
    advice:
      advice ??
      (mayBeAddOn
        ? "Declare it, include the file that does, or name that file under 'preload' in fgdconfig.json."
        : 'Declare it, or include the file that does.'),
    fixes: [
      ...fixes,
      addInclude(base.text),
      PLAIN_NAME.test(base.text) && createBase(base.text),
      mayBeAddOn && setPreload,
    ],
  };
}

function wrongCase(base: Token, target: Entry, load: Load): Finding {
  const name = target.name ?? '';
  const fix = load.named(name).length > 1 ? propose : rewrite;
  return {
    at: base,
    message: `Base class ${quoted(base.text)} is declared as ${quoted(name)}.`,
    reaction: ({ mistakes }) => mistakes.baseCase,
    related: [declaredAt(target, 'The class is declared here.')],
    fixes: [fix(`Change to ${quoted(name)}`, innerSpan(base), name)],
  };
}

export const undefinedBase: Rule = {
  code: 'undefined-base',
  severity: 'error',
  summary:
    'A base class is not declared, or is declared in a different letter case. A file that clearly builds on an FGD which it does not include gets one warning instead of many errors. After a missing include, bases that could be in that file are not reported.',
  example: {
    wrong: '@BaseClass = Hinged []\n@SolidClass base(Hinge) = gate []',
    right: '@BaseClass = Hinged []\n@SolidClass base(Hinged) = gate []',
  },
  checkLinks(entry, load, report) {
    const { item } = entry;
    if (!isClass(item) || item.node.brokenHeader || load.mayBeInGap(entry)) return;
    item.node.bases.forEach((base, index) => {
      const target = entry.links[index]?.target;
      if (target) {
        if (target.name !== base.text) report(wrongCase(base, target, load));
        return;
      }
      const lack = lackOf(load, entry.path);
      const match = lack.names.get(base.text);
      if (!lack.addOn) report(notDefined(base, match, load));
      else if (match !== undefined)
        report({ ...notDefined(base, match, load), severity: 'warning' });
      else if (lack.addOn.entry === entry && lack.addOn.index === index)
        report(reliesOnOther(base, lack));
    });
  },
};
