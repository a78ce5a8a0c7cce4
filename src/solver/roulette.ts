import type { Random } from './random';

/** Chooses among ways to spend time, favouring those that have lately gained most a second. */
export class Roulette {
  private readonly gains: number[];
  private readonly seconds: number[];

  /** `floor` is the share of the time that is split evenly, whatever the gains. */
  constructor(
    count: number,
    private readonly random: Random,
    private readonly memory = 0.8,
    private readonly floor = 0.3,
  ) {
    this.gains = new Array<number>(count).fill(0);
    this.seconds = new Array<number>(count).fill(0);
  }

  choose(): number {
    const untried = this.seconds.indexOf(0);
    if (untried >= 0) return untried;
    const rates = this.gains.map((gain, arm) => gain / this.seconds[arm]);
    const total = rates.reduce((sum, rate) => sum + rate, 0);
    const shares = rates.map(
      (rate) => this.floor / rates.length + (total > 0 ? ((1 - this.floor) * rate) / total : 0),
    );
    // Shares are of time, so a slow arm is drawn less often.
    return this.random.weighted(shares.map((share, arm) => share / this.seconds[arm]));
  }

  record(arm: number, gain: number, seconds: number): void {
    const kept = this.seconds[arm] === 0 ? 0 : this.memory;
    this.gains[arm] = kept * this.gains[arm] + (1 - kept) * Math.max(0, gain);
    this.seconds[arm] = kept * this.seconds[arm] + (1 - kept) * Math.max(1e-6, seconds);
  }
}
