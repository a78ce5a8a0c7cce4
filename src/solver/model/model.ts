import { gcd, indices, Numbering, remembered } from '../numbering';
import { LINK_MUST_PRICE, type Link, type Problem } from '../problem';
import { Penalties } from './penalties';
import type { DayRange } from '../rows/window';
import type { RowModel } from './row-model';
import { packLists, type SparseLists } from './sparse';

/** A problem as engines use it. */
export interface Model {
  readonly problem: Problem;
  readonly days: number;
  readonly optionCount: number;
  readonly rows: readonly RowModel[];
  /** For each row, the links that cell `day * optionCount + option` adds to. Often one for all. */
  readonly linksOf: readonly SparseLists[];
  readonly linkPenalties: Penalties;
  /** For each link: no cells can take more than this off its sum, and the most that one cell counts. */
  readonly linkDrops: Int32Array;
  readonly linkSteps: Int32Array;
  readonly scale: CostScale;
  /** Outside these days, no row has a choice. */
  readonly free: DayRange;
}

/** Step sizes and temperatures are set from these, so no weights need tuning for. */
export interface CostScale {
  /** Every solution's cost is a multiple of this. */
  readonly unit: number;
  /** The smallest and the largest soft cost of one breach. */
  readonly small: number;
  readonly large: number;
  /** Their geometric mean. */
  readonly middle: number;
}

function indexLinks({ days, optionCount, rows, links }: Problem): SparseLists[] {
  const memberships = rows.map((): number[] => []);
  const rowSets = new Numbering();
  for (const { terms } of links) {
    for (const term of terms) {
      const number = rowSets.size;
      if (term.rows)
        rowSets.of(term.rows.join(), () =>
          term.rows?.forEach((row) => memberships[row].push(number)),
        );
    }
  }
  const shared = new Map<string, SparseLists>();
  return memberships.map((membership, row) =>
    remembered(shared, membership.join(), () => {
      const lists = new Array<number[] | undefined>(days * optionCount);
      links.forEach(({ terms }, link) => {
        for (const term of terms) {
          if (term.rows?.includes(row) ?? true)
            (lists[term.day * optionCount + term.option] ??= []).push(link, term.amount);
        }
      });
      return packLists(lists);
    }),
  );
}

function stepOf({ terms }: Link): number {
  return terms.reduce((most, { amount }) => Math.max(most, Math.abs(amount)), 1);
}

function measureCosts({ links }: Problem, rows: readonly RowModel[]): CostScale {
  let unit = 0;
  const sizes = new Set<number>();
  const note = (cost: number, step = 1): void => {
    if (cost === 0 || cost === Infinity) return;
    unit = gcd(unit, cost);
    if (cost < LINK_MUST_PRICE) sizes.add(Math.abs(cost) * step);
  };
  for (const automaton of new Set(
    rows.flatMap(({ machines }) => machines.flatMap(({ automata }) => automata)),
  )) {
    const costs = new Set([...new Set(automaton.layers)].flatMap(({ cost }) => [...new Set(cost)]));
    const charged = [...costs, ...automaton.endCost].filter((cost) => cost > 0);
    note(Math.min(...charged));
    unit = charged.reduce(gcd, unit);
  }
  for (const { cellCost, counters } of rows) {
    for (const cost of cellCost) note(cost);
    for (const { penalty, largest } of counters)
      penalty.forEach(({ slope }) => note(slope, Math.max(1, largest)));
  }
  for (const link of links) link.penalty.forEach(({ slope }) => note(slope, stepOf(link)));
  const sorted = [...sizes].sort((a, b) => a - b);
  const [small, large] = [sorted[0] ?? 1, sorted.at(-1) ?? 1];
  return { unit: unit || 1, small, large, middle: Math.sqrt(small * large) };
}

function freeDays({ days, optionCount, rows }: Problem): DayRange {
  const hasChoice = (day: number): boolean =>
    rows.some(
      ({ cellCost }) =>
        cellCost.subarray(day * optionCount, (day + 1) * optionCount).filter(Number.isFinite)
          .length > 1,
    );
  const first = Math.max(0, indices(days).findIndex(hasChoice));
  return { first, end: Math.max(first, indices(days).findLastIndex(hasChoice)) + 1 };
}

export function buildModel(problem: Problem, rows: readonly RowModel[]): Model {
  const { days, optionCount, links } = problem;
  const linkPenalties = new Penalties(links.map(({ penalty }) => penalty));
  return {
    problem,
    days,
    optionCount,
    rows,
    linksOf: indexLinks(problem),
    linkDrops: Int32Array.from(links, ({ terms }) =>
      terms.reduce(
        (drop, term) => drop + Math.max(0, -term.amount) * (term.rows ?? rows).length,
        0,
      ),
    ),
    linkSteps: Int32Array.from(links, stepOf),
    linkPenalties,
    scale: measureCosts(problem, rows),
    free: freeDays(problem),
  };
}

/** The links' penalties with each Must at a gentler price, which a search can climb over. */
export function softenedLinks({ problem }: Model, mustPrice: number): Penalties {
  return new Penalties(
    problem.links.map(({ penalty }) =>
      penalty.map((hinge) =>
        hinge.slope >= LINK_MUST_PRICE ? { ...hinge, slope: mustPrice } : hinge,
      ),
    ),
  );
}

export function everyRow(model: Model): number[] {
  return indices(model.rows.length);
}
