import type {
  Automaton,
  Counter,
  Link,
  LinkTerm,
  Penalty,
  Problem,
  RowAutomaton,
} from '../solver/problem';
import type { PeriodView, PersonView } from '../ward/period-view';
import type { Cell } from '../ward/ward';
import { tabulate, type Sequence, type SequenceState } from './sequence';

type DailyAmount = (cell: Cell, day: number) => number;

export interface LinkPart {
  readonly day: number;
  /** Absent for everyone. */
  readonly people?: readonly PersonView[];
  /** May be negative. */
  readonly amountOf: (cell: Cell) => number;
}

interface OpenRow {
  readonly cellCost: Float64Array;
  readonly automata: RowAutomaton[];
  readonly counters: Counter[];
}

/** What a rule's `compile` writes to. Rules speak of people and cells; this numbers them. */
export class Primitives {
  private readonly rows: OpenRow[];
  private readonly links = new Map<string, Link>();
  private readonly dailyAmounts = new Map<DailyAmount, (readonly number[])[]>();
  private readonly amountLists = new Map<string, readonly number[]>();

  constructor(
    private readonly view: PeriodView,
    private readonly options: readonly Cell[],
  ) {
    this.rows = view.people.map(() => ({
      cellCost: new Float64Array(view.days * options.length),
      automata: [],
      counters: [],
    }));
  }

  cellCost(person: PersonView, days: readonly number[], costOf: (cell: Cell) => number): void {
    const { cellCost } = this.rows[person.row];
    const optionCount = this.options.length;
    this.options.forEach((cell, option) => {
      const cost = costOf(cell);
      if (cost !== 0) for (const day of days) cellCost[day * optionCount + option] += cost;
    });
  }

  automaton<State extends SequenceState>(
    people: readonly PersonView[],
    sequence: Sequence<State>,
  ): Automaton {
    const { automaton, starts } = tabulate(sequence, this.view, people, this.options);
    people.forEach(({ row }, index) =>
      this.rows[row].automata.push({ automaton, start: starts[index] }),
    );
    return automaton;
  }

  /** Sums an amount for each cell, or what one of the person's automata emits. */
  counter(
    person: PersonView,
    days: readonly number[],
    amountOf: ((cell: Cell) => number) | Automaton,
    penalty: Penalty,
  ): void {
    if (typeof amountOf === 'function') this.dailyCounter(person, days, amountOf, penalty);
    else if (penalty.length > 0)
      this.rows[person.row].counters.push({ days, source: { automaton: amountOf }, penalty });
  }

  /** As `counter`, with amounts that may differ from day to day. Limits out of reach are left out. */
  dailyCounter(
    person: PersonView,
    days: readonly number[],
    amountOf: DailyAmount,
    penalty: Penalty,
  ): void {
    if (penalty.length === 0 || days.length === 0) return;
    const amounts = days.map((day) => this.amountsOn(day, amountOf));
    const most = amounts.reduce((sum, ofDay) => sum + Math.max(...ofDay), 0);
    const binding = penalty.filter(({ side, limit }) => side === 'under' || limit < most);
    if (binding.length > 0)
      this.rows[person.row].counters.push({ days, source: { amounts }, penalty: binding });
  }

  /** Sums cells across people. Links on the same sum become one. */
  link(parts: readonly LinkPart[], penalty: Penalty): void {
    if (penalty.length === 0) return;
    const terms: LinkTerm[] = [];
    for (const { day, people = this.view.people, amountOf } of parts) {
      if (people.length === 0) continue;
      const some = people.length < this.rows.length && { rows: people.map(({ row }) => row) };
      this.options.forEach((cell, option) => {
        const amount = amountOf(cell);
        if (amount !== 0) terms.push({ day, option, amount, ...some });
      });
    }
    const key = JSON.stringify(terms);
    this.links.set(key, { terms, penalty: [...(this.links.get(key)?.penalty ?? []), ...penalty] });
  }

  /** Equal lists are one object, because the engines tell days apart by that. */
  private amountsOn(day: number, amountOf: DailyAmount): readonly number[] {
    const byDay = this.dailyAmounts.get(amountOf) ?? [];
    this.dailyAmounts.set(amountOf, byDay);
    if (!byDay[day]) {
      const amounts = this.options.map((cell) => amountOf(cell, day));
      byDay[day] = this.amountLists.get(amounts.join()) ?? amounts;
      this.amountLists.set(amounts.join(), byDay[day]);
    }
    return byDay[day];
  }

  toProblem(): Problem {
    return {
      days: this.view.days,
      optionCount: this.options.length,
      rows: this.rows,
      links: [...this.links.values()],
    };
  }
}
