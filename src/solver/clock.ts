/** Engines count their work in nanoseconds at best, with warm code and caches. */
const WORK_PER_UNIT = 1e9;

/** Time as engines see it: seconds on the wall, or counted work when a run must repeat exactly. */
export class Clock {
  private readonly startedAt = performance.now();
  private work = 0;

  constructor(
    readonly limit: number,
    readonly countsWork: boolean,
  ) {}

  spend(nanoseconds: number): void {
    this.work += nanoseconds;
  }

  get elapsed(): number {
    return this.countsWork
      ? this.work / WORK_PER_UNIT
      : (performance.now() - this.startedAt) / 1000;
  }

  get left(): number {
    return this.limit - this.elapsed;
  }
}
