import { clockSpan } from '../../ward/clock';
import type { PeriodView } from '../../ward/period-view';
import type { Cell, Shift } from '../../ward/ward';
import { durationField } from '../fields';
import { defineRuleKind } from '../rule-kind';
import { range } from '../spans';
import { hoursOf } from '../words';

interface TimedDuty {
  readonly shift: Shift;
  readonly day: number;
  readonly start: number;
  readonly end: number;
}

/** A cell's duties in real minutes, earliest first. Leave and untimed shifts need no rest. */
function timedDuties(view: PeriodView, cell: Cell, day: number): TimedDuty[] {
  const duties: TimedDuty[] = [];
  for (const { shiftId } of cell) {
    const shift = view.shift(shiftId);
    if (shift.kind === 'leave' || !shift.times) continue;
    const { start, end } = clockSpan(shift.times);
    duties.push({ shift, day, start: view.instant(day, start), end: view.instant(day, end) });
  }
  return duties.sort((a, b) => a.start - b.start);
}

export const rest = defineRuleKind<{ minutes: number }>({
  kind: 'rest',
  title: 'Rest between shifts',
  fields: { minutes: durationField('Hours of rest, at least', 72 * 60) },
  example: () => ({ minutes: 11 * 60 }),
  phrase: ({ minutes }) => `have at least ${hoursOf(minutes)} of rest between shifts`,

  *check({ params, view, people }) {
    const knownDays = range(view.firstKnownDay, view.days);
    for (const person of people) {
      let latest: TimedDuty | undefined;
      for (const day of knownDays) {
        for (const duty of timedDuties(view, person.cellOn(day), day)) {
          if (latest && day >= 0 && duty.start - latest.end < params.minutes) {
            const gap =
              duty.start > latest.end ? `only ${hoursOf(duty.start - latest.end)} of` : 'no';
            yield {
              person,
              days: [...new Set([latest.day, day])],
              amount: 1,
              message: `${person.name} has ${gap} rest between ${latest.shift.name} on ${view.label(latest.day)} and ${duty.shift.name} on ${view.label(day)}; the least is ${hoursOf(params.minutes)}.`,
            };
          }
          if (!latest || duty.end > latest.end) latest = duty;
        }
      }
    }
  },

  compile({ params, view, people, price }, emit) {
    const everyShift = view.ward.shifts.map(({ id }) => ({ shiftId: id }));
    // The state is how many minutes into the day the person is rested.
    emit.automaton<number>(people, {
      initial: 0,
      // Days differ only around a change of the clocks.
      dayKey: (day) =>
        [
          view.instant(day + 1, 0),
          ...timedDuties(view, everyShift, day).flatMap(({ start, end }) => [start, end]),
        ]
          .map((instant) => instant - view.instant(day, 0))
          .join(),
      step(state, cell, day) {
        let restedAt = view.instant(day, 0) + state;
        let cost = 0;
        for (const { start, end } of timedDuties(view, cell, day)) {
          if (start < restedAt) cost += price;
          restedAt = Math.max(restedAt, end + params.minutes);
        }
        return { next: Math.max(0, restedAt - view.instant(day + 1, 0)), cost };
      },
    });
  },
});
