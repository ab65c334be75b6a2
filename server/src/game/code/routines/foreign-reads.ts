/** Notes the fields that a function reads of another entity, where it shows which kind of entity that is. */
import { PATH_NODE, Slot, type ForeignRead } from '../facts';
import type { Access, Body } from './body';

const CPP_CLASS = /^C[A-Z]/;
const SEARCH_BY_CLASS =
  /^\w*find\w* \(.*classname.*, "(\w+)" \)$|^\w*ByClassname \(.*, "(\w+)" \)$/i;
const MAX_SEARCH_TOKENS = 20;

export class ForeignReads {
  private readonly reads = new Map<string, ForeignRead>();
  /** What each variable is known to hold. */
  private readonly holders = new Map<string, string>();

  constructor(private readonly body: Body) {}

  /** For a variable that is being given a value. */
  assign(at: number): void {
    const { tokens } = this.body;
    const variable = tokens.text(at);
    const type = tokens.is(at - 1, '*') ? tokens.text(at - 2) : '';
    const value = this.body.restOfStatement(at + 2);
    // spot = find(world, classname, "info_spot");
    const isSearch = value[1] - value[0] <= MAX_SEARCH_TOKENS && tokens.string(value[1] - 2);
    const search = isSearch ? SEARCH_BY_CLASS.exec(tokens.joined(value)) : undefined;
    // CBuoy *pBuoy = ...;
    const holder = search?.[1] ?? search?.[2] ?? (CPP_CLASS.test(type) ? type : undefined);
    if (holder === undefined) this.holders.delete(variable);
    else this.holders.set(variable, holder);
  }

  /** `self.target = next.target;` */
  private followsPath({ field, range: [start, end] }: Access): boolean {
    const { tokens } = this.body;
    const isAssigned = tokens.is(start - 1, '=') && tokens.is(end, ';');
    return field === 'target' && isAssigned && tokens.is(start - 2, 'target');
  }

  add(access: Access, at: number): void {
    const { body } = this;
    const { slot, field, range } = access;
    const isForeign = slot === Slot.Other || slot > 1;
    if (!isForeign || body.tokens.is(range[1], '=') || body.isField(range[0])) return;
    const variable = body.tokens.text(range[0]);
    if (slot === Slot.Other && this.followsPath(access) && !this.hasOwnClass(variable))
      this.holders.set(variable, PATH_NODE);
    const known = this.holders.get(variable);
    const holders = body.testedClasses((name) => name === variable) ?? (known ? [known] : []);
    for (const holder of holders) {
      const id = `${holder} ${field}`;
      if (!this.reads.has(id)) this.reads.set(id, { holder, field, ...body.tokens.spot(at) });
    }
  }

  /** A pointer to a base, such as `CBaseEntity`, may hold anything. */
  private hasOwnClass(variable: string): boolean {
    return this.holders.get(variable)?.startsWith('CBase') === false;
  }

  list(): ForeignRead[] | undefined {
    return this.reads.size > 0 ? [...this.reads.values()] : undefined;
  }
}
