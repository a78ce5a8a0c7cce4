import { addDays } from '../../ward/calendar';
import type { Cell, IsoDate, Period, Roster } from '../../ward/ward';
import { quoted } from '../input-error';
import { Ids } from '../values';
import type { History, NurseHistory, Scenario } from './model';

/** Rules see nine weeks back. No limit comes near that, so a longer run can be shortened. */
const LONGEST_RUN = 62;

/** One entry for each of the scenario's nurses, in its order. */
export function historiesOf(scenario: Scenario, history: History): NurseHistory[] {
  const nurses = new Ids('nurse', scenario.nurses);
  const listed = new Ids('nurse');
  for (const { nurse, place } of history.nurses) listed.declare(nurses.known(nurse, place), place);
  return scenario.nurses.map(({ id }) => {
    const past = history.nurses.find(({ nurse }) => nurse === id);
    if (!past) throw history.place.error(`There is no history for ${quoted(id)}.`);
    return past;
  });
}

/** Shifts that give the nurse's runs, latest day first. The day before a run breaks it. */
function daysBefore(past: NurseHistory, scenario: Scenario): (string | undefined)[] {
  const { lastShift, shiftRun, workRun, offRun, place } = past;
  if (lastShift === 'None') {
    if (offRun === 0 || workRun > 0)
      throw place.error('After no last shift, expected a run of days off and no run of work.');
    return [...new Array<undefined>(Math.min(offRun, LONGEST_RUN)), scenario.shifts[0].id];
  }
  new Ids('shift type', scenario.shifts).known(lastShift, place);
  const otherShift = scenario.shifts.find(({ id }) => id !== lastShift)?.id;
  if (shiftRun === 0 || shiftRun > workRun || offRun > 0 || (shiftRun < workRun && !otherShift))
    throw place.error(`These runs cannot end in a shift of ${quoted(lastShift)}.`);
  const worked = Array.from({ length: Math.min(workRun, LONGEST_RUN) }, (_, back) =>
    back < shiftRun ? lastShift : otherShift,
  );
  return [...worked, undefined];
}

/** The history gives only run lengths, so this makes up an earlier period that has them. */
export function historyPeriod(
  scenario: Scenario,
  histories: readonly NurseHistory[],
  start: IsoDate,
): { period: Period; roster: Roster } {
  const rows = histories.map((past) => daysBefore(past, scenario));
  const days = 7 * Math.ceil(Math.max(...rows.map((row) => row.length)) / 7);
  const roster = rows.map((row, index) => {
    const cells = row.flatMap((shiftId, back): [IsoDate, Cell][] =>
      shiftId === undefined ? [] : [[addDays(start, -1 - back), [{ shiftId }]]],
    );
    return [histories[index].nurse, Object.fromEntries(cells.reverse())] as const;
  });
  return {
    period: { id: 'history', name: 'History', start: addDays(start, -days), days },
    roster: Object.fromEntries(roster),
  };
}
