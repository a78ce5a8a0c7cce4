import type { Highs } from 'highs';
import { Clock } from '../../solver/clock';
import { solveToProof } from '../../solver/columns/to-proof';
import { evaluate } from '../../solver/evaluate';
import type { Model } from '../../solver/model/model';
import { LINK_MUST_PRICE, type Problem, type Solution } from '../../solver/problem';
import { lifted, withoutSoftCosts } from '../../solver/rewrite';
import { Session } from '../../solver/session';
import { changePrices, type ChangePrice } from './change-prices';
import { WINDOWS, type RepairOption, type RepairRequest, type RepairWindow } from './repair-job';
import { Shortlist, type Candidate } from './shortlist';
import { Situation } from './situation';
import { withoutIdleSkillChanges } from './tidy';

/** For each solve of the first pass, which is over in about a second. */
const GLANCE_SECONDS = 0.12;
const MOST_ALTERNATIVES = 4;

export interface RepairHost {
  /** Undefined where it is blocked. It is not waited for until the first option is out. */
  readonly highs: Promise<Highs | undefined>;
  show(options: RepairOption[]): void;
  onHighsFailure(cause: unknown): void;
}

interface Attempt {
  readonly problem: Problem;
  readonly price: ChangePrice;
  readonly window: RepairWindow;
  readonly seconds: number;
  readonly spared?: ReadonlySet<number>;
  readonly start?: Solution;
}

/**
 * A repair is the ward's own problem with a price on each changed cell (Wickert et al. 2019). It is
 * solved several times over: for few changes, for quality, without the people already asked, and
 * with nothing but the Musts, to prove how few changes will do.
 */
class Repairer {
  private readonly clock: Clock;
  private readonly situation: Situation;
  /** With the soft rules, unless they are set aside. */
  private readonly problem: Problem;
  private readonly model: Model;
  private readonly prices: ReturnType<typeof changePrices>;
  private readonly shortlist: Shortlist;
  /** A row had to break a Must, which is then lifted in one of perhaps several ways. */
  private readonly hasClash: boolean;
  private highs: Highs | undefined;
  private isAllProven = true;

  constructor(
    request: RepairRequest,
    private readonly host: RepairHost,
  ) {
    this.clock = new Clock(request.work ?? request.seconds, request.work !== undefined);
    const situation = (this.situation = new Situation(request));
    const rules = request.emergency ? withoutSoftCosts(situation.problem) : situation.problem;
    // With no links, each row that breaks a Must is mended by itself in the fewest changes.
    const mended = this.session(
      this.counting(withoutSoftCosts({ ...rules, links: [] })),
      situation.current,
      Infinity,
    );
    const unrepaired = mended.run.best.board().toSolution();
    this.hasClash = mended.clashingRows.length > 0;
    const rows = rules.rows.map((row, index) =>
      mended.clashingRows.includes(index)
        ? lifted(rules, index, mended.run.best.board().walks[index].path)
        : row,
    );
    this.problem = { ...rules, rows };
    this.model = this.session(this.problem, unrepaired, Infinity).run.model;
    this.prices = changePrices(situation, this.model.scale);
    this.shortlist = new Shortlist(
      situation,
      this.prices.ranking,
      withoutIdleSkillChanges(situation, this.model, unrepaired),
    );
  }

  async run(): Promise<void> {
    let window = await this.widen(GLANCE_SECONDS);
    this.highs = await this.host.highs;
    await this.vary(window, GLANCE_SECONDS);
    window = await this.prove(window);
    for (
      let seconds = 4 * GLANCE_SECONDS;
      !this.isAllProven && this.clock.left > seconds;
      seconds *= 3
    ) {
      this.isAllProven = true;
      await this.attempt({
        problem: this.problem,
        price: this.prices.fewest,
        window,
        seconds,
        start: this.shortlist.fewest.solution,
      });
      await this.vary(window, seconds);
    }
  }

  /** The narrowest window that does as well on the Musts as any. */
  private async widen(seconds: number): Promise<RepairWindow> {
    const { problem, prices, shortlist, situation } = this;
    let needed = situation.windows[0];
    for (const window of situation.windows) {
      const { musts, solution: start } = shortlist.fewest;
      const found = await this.attempt({
        problem,
        price: prices.fewest,
        window,
        seconds: 3 * seconds,
        start,
      });
      if (found.musts < musts) needed = window;
      if (evaluate(problem, shortlist.fewest.solution) < LINK_MUST_PRICE) break;
    }
    return needed;
  }

  /** The best quality, and then repairs that each do without someone whom the others would ask. */
  private async vary(window: RepairWindow, seconds: number): Promise<void> {
    const { problem, prices, shortlist } = this;
    const { fewest } = shortlist;
    const best = this.situation.request.emergency
      ? fewest
      : await this.attempt({
          problem,
          price: prices.quality,
          window,
          seconds,
          start: fewest.solution,
        });
    const price = fewest.rows.length > 0 ? prices.fewest : prices.quality;
    const spared = new Set<number>();
    let latest = fewest.rows.length > 0 ? fewest : best;
    for (
      let count = 0;
      count < MOST_ALTERNATIVES && latest.rows.length > 0 && this.clock.left > 0;
      count++
    ) {
      spared.add(this.mostNeeded(latest));
      latest = await this.attempt({ problem, price, window, seconds, spared });
      const wider = this.situation.windows[this.situation.windows.indexOf(window) + 1];
      if (latest.musts > fewest.musts && wider)
        latest = await this.attempt({
          problem,
          price,
          window: wider,
          seconds: 2 * seconds,
          spared,
        });
      if (latest.musts > fewest.musts) break;
    }
  }

  /** Someone who is called in on a day off, if anyone is. */
  private mostNeeded({ changes, rows }: Candidate): number {
    const { people } = this.situation.view;
    return (
      rows.find((row) =>
        changes.some(({ personId, from }) => personId === people[row].id && from.length === 0),
      ) ?? rows[0]
    );
  }

  /** Searches every allowed day for the fewest changes. Returns the window that they need. */
  private async prove(window: RepairWindow): Promise<RepairWindow> {
    const { shortlist, situation, problem } = this;
    const before = shortlist.fewest;
    const session = this.session(
      this.counting(withoutSoftCosts(problem)),
      before.solution,
      0.8 * this.clock.left,
    );
    const found = await this.finish(session);
    if (session.run.best.isProven && !this.hasClash) shortlist.proveFewest();
    this.host.show(shortlist.options());
    if (found.musts === before.musts && found.changes.length >= before.changes.length)
      return window;
    this.isAllProven = false;
    return (
      situation.windows.find((name) => WINDOWS.indexOf(name) >= WINDOWS.indexOf(found.window)) ??
      situation.windows.at(-1)!
    );
  }

  private async attempt({
    problem,
    price,
    window,
    seconds,
    spared,
    start = this.shortlist.unrepaired.solution,
  }: Attempt): Promise<Candidate> {
    const { situation } = this;
    const open = new Set(situation.daysOf(window));
    const narrowed = situation.fixing(problem, (_, day) => !open.has(day), start);
    const priced = situation.charging(narrowed, (row, day, option) =>
      spared?.has(row) &&
      option !== start[row * problem.days + day] &&
      situation.isChange(row, day, option)
        ? Infinity
        : price(row, day, option),
    );
    const session = this.session(priced, start, seconds);
    const found = await this.finish(session);
    this.isAllProven &&= session.run.best.isProven;
    this.host.show(this.shortlist.options());
    return found;
  }

  private counting(problem: Problem): Problem {
    return this.situation.charging(problem, (row, day, option) =>
      Number(this.situation.isChange(row, day, option)),
    );
  }

  private session(problem: Problem, start: Solution, seconds: number): Session {
    const session = new Session(problem, start, {
      seed: 1,
      clock: new Clock(seconds, this.clock.countsWork),
      keepsStart: true,
    });
    if (this.highs) session.useHighs(this.highs);
    return session;
  }

  private async finish(session: Session): Promise<Candidate> {
    const { clock, best } = session.run;
    await session.drive(
      solveToProof,
      () => Promise.resolve(),
      (cause) => {
        this.highs = undefined;
        this.host.onHighsFailure(cause);
      },
    );
    this.clock.spend(1e9 * clock.elapsed + 1e7);
    return this.shortlist.add(
      withoutIdleSkillChanges(this.situation, this.model, best.board().toSolution()),
    );
  }
}

/** Shows better and better options until all are proven or the time is up. */
export function findRepairs(request: RepairRequest, host: RepairHost): Promise<void> {
  return new Repairer(request, host).run();
}
