import type { Violation } from '../../rules/check';
import { Random } from '../../solver/random';
import { recordAbsences, type Absence } from '../../ward/edits/absences';
import { cellAt, setCells } from '../../ward/edits/cells';
import { PeriodView } from '../../ward/period-view';
import type { Ward } from '../../ward/ward';
import { coverViolations, EditJudge } from '../cover/effect';
import { fixtureOn, handover, isAlreadyOn, openVacancy } from '../cover/who-can-take';

const LONGEST_ABSENCE = 3;
const MEAN_ABSENCE = (1 + LONGEST_ABSENCE) / 2;

export interface StressSettings {
  /** The share of days that a person is absent. */
  readonly rate: number;
  readonly trials: number;
  readonly seed: number;
  /** Earlier days are past. */
  readonly firstDay: number;
}

/** By demand line, in the ward's order, and then by day: in how many trials it happened. */
type Tally = readonly (readonly number[])[];

export interface StressResult {
  readonly trials: number;
  /** The absences took the shift below its minimum. */
  readonly short: Tally;
  /** It stayed so, because no one person could be called in or moved. */
  readonly uncovered: Tally;
}

function drawAbsences(view: PeriodView, settings: StressSettings, random: Random): Absence[] {
  const { rate, firstDay } = settings;
  const startChance = rate / (MEAN_ABSENCE * (1 - rate) + rate);
  const absences: Absence[] = [];
  for (const { id: personId } of view.people) {
    // Starting early gives the first days their share of absences that began before them.
    for (let day = firstDay - LONGEST_ABSENCE + 1; day < view.days; day++) {
      if (random.next() >= startChance) continue;
      const first = Math.max(day, firstDay);
      day += random.below(LONGEST_ABSENCE);
      if (day >= first)
        absences.push({ personId, first: view.dateOf(first), last: view.dateOf(day) });
    }
  }
  return absences;
}

/** Gives the shift to the first person who can take it, asking in a random order. */
function filled(view: PeriodView, ward: Ward, gap: Violation, random: Random): Ward | undefined {
  const vacancy = openVacancy(view, gap);
  if (!vacancy) return undefined;
  const judge = new EditJudge(ward, view.period.id);
  const date = view.dates[vacancy.day];
  const people = random
    .shuffled(view.people.filter((person) => !fixtureOn(view, person, vacancy.day)))
    .map((person) => ({ person, cell: cellAt(ward, { personId: person.id, date }) }))
    .filter(({ cell }) => !isAlreadyOn(cell, vacancy));
  // Those who are off and hold the skill are the likeliest, so asking them first saves time.
  const doubt = ({ person, cell }: (typeof people)[number]): number =>
    cell.length + 2 * +vacancy.cell.some(({ skillId: id }) => id && !person.skillIds.includes(id));
  for (const { person } of people.sort((a, b) => doubt(a) - doubt(b))) {
    const cells = handover(view, vacancy, person.id);
    const edited = setCells(ward, cells);
    if (judge.allows(edited, cells)) return edited;
  }
  return undefined;
}

/**
 * Draws random absences over and over, and fills the gaps in date order with one change each.
 * Yields after each small step, so that the caller can keep a page responsive.
 */
export function* stressTest(base: PeriodView, settings: StressSettings): Generator<StressResult> {
  const { demand } = base.ward;
  const periodId = base.period.id;
  const blank = (): number[][] => demand.map(() => new Array<number>(base.days).fill(0));
  let result: StressResult = { trials: 0, short: blank(), uncovered: blank() };
  // Its own stream, so that two rosters of the same staff meet the same absences.
  const [chance, order] = [new Random(settings.seed), new Random(settings.seed + 1)];

  while (result.trials < settings.trials) {
    let ward = recordAbsences(base.ward, drawAbsences(base, settings, chance), true);
    const view = new PeriodView(ward, periodId);
    const gapsIn = (first: number, last: number): Violation[] =>
      coverViolations(ward, periodId, first, last).filter(({ open }) => open);
    const counted = (tally: Tally, gaps: readonly Violation[]): Tally =>
      tally.map((days, line) => {
        const hit = gaps.filter(({ lineId }) => lineId === demand[line].id);
        return days.map((count, day) => count + +hit.some(({ days }) => days[0] === day));
      });

    const gaps = gapsIn(settings.firstDay, base.days - 1).sort((a, b) => a.days[0] - b.days[0]);
    for (const { lineId, days } of gaps) {
      for (;;) {
        yield result;
        const gap = gapsIn(days[0], days[0]).find(
          (other) => other.lineId === lineId && other.days[0] === days[0],
        );
        const mended = gap && filled(view, ward, gap, order);
        if (!mended) break;
        ward = mended;
      }
    }
    yield (result = {
      trials: result.trials + 1,
      short: counted(result.short, gaps),
      uncovered: counted(result.uncovered, gapsIn(settings.firstDay, base.days - 1)),
    });
  }
}
