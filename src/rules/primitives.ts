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

interface OpenRow {
  readonly cellCost: Float64Array;
  readonly automata: RowAutomaton[];
  readonly counters: Counter[];
}

/** What a rule's `compile` writes to. Rules speak of people and cells; this numbers them. */
export class Primitives {
  private readonly rows: OpenRow[];
  private readonly links = new Map<string, Link>();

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
    if (penalty.length === 0) return;
    const amounts = typeof amountOf === 'function' ? this.options.map(amountOf) : [];
    const source =
      typeof amountOf === 'function'
        ? { amounts: days.map(() => amounts) }
        : { automaton: amountOf };
    this.rows[person.row].counters.push({ days, source, penalty });
  }

  /** As `counter`, with amounts that differ from day to day. */
  dailyCounter(
    person: PersonView,
    days: readonly number[],
    amountOf: (cell: Cell, day: number) => number,
    penalty: Penalty,
  ): void {
    if (penalty.length === 0 || days.length === 0) return;
    const amounts = days.map((day) => this.options.map((cell) => amountOf(cell, day)));
    this.rows[person.row].counters.push({ days, source: { amounts }, penalty });
  }

  /** Sums one day's cells over everyone. Links on the same sum become one. */
  link(day: number, amountOf: (cell: Cell) => number, penalty: Penalty): void {
    if (penalty.length === 0) return;
    const terms: LinkTerm[] = [];
    this.options.forEach((cell, option) => {
      const amount = amountOf(cell);
      if (amount !== 0) terms.push({ day, option, amount });
    });
    const key = JSON.stringify(terms);
    this.links.set(key, { terms, penalty: [...(this.links.get(key)?.penalty ?? []), ...penalty] });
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
