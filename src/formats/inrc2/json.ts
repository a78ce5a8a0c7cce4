import * as v from 'valibot';
import { WEEKDAY_NAMES } from '../../ward/calendar';
import { placeIn, type Place } from '../input-error';
import { parseWith, wholeSchema } from '../json';
import { weekdayNamed } from '../weekday';
import type { History, Inrc2File, Scenario, Week, WeekSolution } from './model';

const id = v.string();
const count = wholeSchema(0, 10_000);

const scenarioSchema = v.object({
  id,
  numberOfWeeks: count,
  skills: v.array(id),
  shiftTypes: v.array(
    v.object({
      id,
      minimumNumberOfConsecutiveAssignments: count,
      maximumNumberOfConsecutiveAssignments: count,
    }),
  ),
  forbiddenShiftTypeSuccessions: v.array(
    v.object({ precedingShiftType: id, succeedingShiftTypes: v.array(id) }),
  ),
  contracts: v.array(
    v.object({
      id,
      minimumNumberOfAssignments: count,
      maximumNumberOfAssignments: count,
      minimumNumberOfConsecutiveWorkingDays: count,
      maximumNumberOfConsecutiveWorkingDays: count,
      minimumNumberOfConsecutiveDaysOff: count,
      maximumNumberOfConsecutiveDaysOff: count,
      maximumNumberOfWorkingWeekends: count,
      completeWeekends: v.picklist([0, 1]),
    }),
  ),
  nurses: v.array(v.object({ id, contract: id, skills: v.array(id) })),
});

const historySchema = v.object({
  week: count,
  scenario: id,
  nurseHistory: v.array(
    v.object({
      nurse: id,
      numberOfAssignments: count,
      numberOfWorkingWeekends: count,
      lastAssignedShiftType: id,
      numberOfConsecutiveAssignments: count,
      numberOfConsecutiveWorkingDays: count,
      numberOfConsecutiveDaysOff: count,
    }),
  ),
});

const DAY_KEYS = WEEKDAY_NAMES.map((day) => `requirementOn${day}` as const);

const weekSchema = v.object({
  scenario: id,
  requirements: v.array(
    v.object({
      shiftType: id,
      skill: id,
      ...v.entriesFromList(DAY_KEYS, v.object({ minimum: count, optimal: count })),
    }),
  ),
  shiftOffRequests: v.array(v.object({ nurse: id, shiftType: id, day: v.string() })),
});

const solutionSchema = v.object({
  scenario: id,
  week: count,
  assignments: v.array(v.object({ nurse: id, day: v.string(), shiftType: id, skill: id })),
});

function readScenario(json: unknown, source: string): Scenario {
  const data = parseWith(scenarioSchema, json, source);
  const at = (list: string, index: number): Place => placeIn(source, `${list}[${index}]`);
  return {
    type: 'scenario',
    source,
    place: placeIn(source, 'id'),
    id: data.id,
    weeks: data.numberOfWeeks,
    skills: data.skills.map((skill, index) => ({ place: at('skills', index), id: skill })),
    shifts: data.shiftTypes.map((shift, index) => ({
      place: at('shiftTypes', index),
      id: shift.id,
      run: {
        min: shift.minimumNumberOfConsecutiveAssignments,
        max: shift.maximumNumberOfConsecutiveAssignments,
      },
    })),
    successions: data.forbiddenShiftTypeSuccessions.map((succession, index) => ({
      place: at('forbiddenShiftTypeSuccessions', index),
      after: succession.precedingShiftType,
      banned: succession.succeedingShiftTypes,
    })),
    contracts: data.contracts.map((terms, index) => ({
      place: at('contracts', index),
      id: terms.id,
      total: { min: terms.minimumNumberOfAssignments, max: terms.maximumNumberOfAssignments },
      workRun: {
        min: terms.minimumNumberOfConsecutiveWorkingDays,
        max: terms.maximumNumberOfConsecutiveWorkingDays,
      },
      offRun: {
        min: terms.minimumNumberOfConsecutiveDaysOff,
        max: terms.maximumNumberOfConsecutiveDaysOff,
      },
      mostWeekends: terms.maximumNumberOfWorkingWeekends,
      wholeWeekends: terms.completeWeekends === 1,
    })),
    nurses: data.nurses.map((nurse, index) => ({ place: at('nurses', index), ...nurse })),
  };
}

function readHistory(json: unknown, source: string): History {
  const { week, scenario, nurseHistory } = parseWith(historySchema, json, source);
  const nurses = nurseHistory.map((past, index) => ({
    place: placeIn(source, `nurseHistory[${index}]`),
    nurse: past.nurse,
    shifts: past.numberOfAssignments,
    weekends: past.numberOfWorkingWeekends,
    lastShift: past.lastAssignedShiftType,
    shiftRun: past.numberOfConsecutiveAssignments,
    workRun: past.numberOfConsecutiveWorkingDays,
    offRun: past.numberOfConsecutiveDaysOff,
  }));
  return { type: 'history', place: placeIn(source, 'scenario'), week, scenario, nurses };
}

function readWeek(json: unknown, source: string): Week {
  const data = parseWith(weekSchema, json, source);
  return {
    type: 'week',
    place: placeIn(source, 'scenario'),
    scenario: data.scenario,
    requirements: data.requirements.map((requirement, index) => ({
      place: placeIn(source, `requirements[${index}]`),
      shift: requirement.shiftType,
      skill: requirement.skill,
      days: DAY_KEYS.map((key) => requirement[key]),
    })),
    requests: data.shiftOffRequests.map(({ nurse, shiftType, day }, index) => {
      const place = placeIn(source, `shiftOffRequests[${index}]`);
      return { place, nurse, shift: shiftType, day: weekdayNamed(day, place) };
    }),
  };
}

function readSolution(json: unknown, source: string): WeekSolution {
  const { scenario, week, ...data } = parseWith(solutionSchema, json, source);
  const assignments = data.assignments.map(({ nurse, day, shiftType, skill }, index) => {
    const place = placeIn(source, `assignments[${index}]`);
    return { place, person: nurse, day: weekdayNamed(day, place), shift: shiftType, skill };
  });
  return { type: 'solution', place: placeIn(source, 'week'), scenario, week, assignments };
}

/** Undefined if the data is not one of the competition's files. */
export function readInrc2Json(
  data: Record<string, unknown>,
  source: string,
): Inrc2File | undefined {
  if ('numberOfWeeks' in data || 'shiftTypes' in data) return readScenario(data, source);
  if ('nurseHistory' in data) return readHistory(data, source);
  if ('requirements' in data || 'shiftOffRequests' in data) return readWeek(data, source);
  if ('assignments' in data && 'scenario' in data) return readSolution(data, source);
  return undefined;
}
