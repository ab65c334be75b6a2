/** A base class that is declared nowhere. */
import { quoted } from '../../../base/excerpts';
import type { Entry } from '../../../model/load/entry';
import type { Load } from '../../../model/load/load';
import { PLAIN_NAME } from '../../../syntax/literals';
import { isClass, type ClassItem, type Token } from '../../../syntax/tree';
import {
  addInclude,
  createBase,
  isListedAlready,
  respellBase,
  setPreload,
} from '../../fixes/supply-base';
import { declaredAt, type Finding, type Rule } from '../../rule';
import { lackOf, type Lack } from '../shared/missing-bases';

function reliesOnOther(base: Token, { names }: Lack, { dialect }: Load): Finding {
  const missing = [...names]
    .filter(([, match]) => match === undefined)
    .map(([name]) => quoted(name));
  const more = missing.length > 3 ? ` and ${missing.length - 3} more` : '';
  return {
    at: base,
    severity: 'warning',
    message: `This file relies on an FGD that it does not include: the base ${missing.length > 1 ? 'classes' : 'class'} ${missing.slice(0, 3).join(', ')}${more} ${missing.length > 1 ? 'are' : 'is'} not defined.`,
    advice: dialect.loadsOneFgd
      ? `${dialect.name} loads only one FGD, so include that file, or add its bases to this one.`
      : "If your editor loads that FGD first, name it under 'preload' in fgdconfig.json.",
    fixes: [!dialect.loadsOneFgd && setPreload, addInclude(base.text)],
  };
}

/** A whole game declares worldspawn, and so has no FGD that is loaded before it. */
const mayFollowAnotherFgd = (load: Load): boolean =>
  !load.dialect.loadsOneFgd && !load.includeOrder.database && load.named('worldspawn').length === 0;

function notDefined(base: Token, mayPreload: boolean): Finding {
  return {
    at: base,
    severity: 'error',
    message: `Base class ${quoted(base.text)} is not defined.`,
    advice: mayPreload
      ? "Declare it, include the file that does, or name that file under 'preload' in fgdconfig.json."
      : 'Declare it, or include the file that does.',
    fixes: [
      addInclude(base.text),
      PLAIN_NAME.test(base.text) && createBase(base.text),
      mayPreload && setPreload,
    ],
  };
}

function misspelled(item: ClassItem, base: Token, match: string): Finding {
  const finding = notDefined(base, false);
  return {
    ...finding,
    advice: isListedAlready(item, base, match)
      ? `If you meant ${quoted(match)}, that is listed already.`
      : `Did you mean ${quoted(match)}?`,
    fixes: [respellBase(item, base, match, false), ...(finding.fixes ?? [])],
  };
}

function wrongCase(item: ClassItem, base: Token, target: Entry, load: Load): Finding {
  const name = target.name ?? '';
  const listed = isListedAlready(item, base, name) ? ', which is listed already' : '';
  return {
    at: base,
    message: `Base class ${quoted(base.text)} is declared as ${quoted(name)}${listed}.`,
    reaction: ({ mistakes }) => mistakes.baseCase,
    related: [declaredAt(target, 'The class is declared here.')],
    fixes: [respellBase(item, base, name, load.named(name).length === 1)],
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
        if (target.name !== base.text) report(wrongCase(item, base, target, load));
        return;
      }
      const lack = lackOf(load, entry.path);
      const match = lack.names.get(base.text);
      if (match !== undefined)
        report({ ...misspelled(item, base, match), severity: lack.addOn ? 'warning' : 'error' });
      else if (!lack.addOn) report(notDefined(base, mayFollowAnotherFgd(load)));
      else if (lack.addOn.entry === entry && lack.addOn.index === index)
        report(reliesOnOther(base, lack, load));
    });
  },
};
