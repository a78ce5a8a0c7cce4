import { WEEKDAY_NAMES } from '../../ward/calendar';
import type { TextFile } from '../decode';
import { weekdayIndex, weekdayNamed } from '../weekday';
import type { History, Inrc2File, Range, Scenario, Week, WeekSolution } from './model';
import { Words } from './words';

const rangeIn = (words: Words): Range => ({
  min: words.number('a minimum'),
  max: words.number('a maximum'),
});

function readScenario(words: Words, source: string): Scenario {
  const { place } = words;
  const id = words.word('the scenario');
  words.keyword('WEEKS');
  const weeks = words.number('the number of weeks');
  words.keyword('SKILLS');
  const skills = words.counted('skills', (place) => ({ place, id: words.word('a skill') }));
  words.keyword('SHIFT_TYPES');
  const shifts = words.counted('shift types', (place) => ({
    place,
    id: words.word('a shift type'),
    run: rangeIn(words),
  }));
  // The competition's own description uses both spellings.
  words.keyword('FORBIDDEN_SHIFT_TYPES_SUCCESSIONS', 'FORBIDDEN_SHIFT_TYPES_SUCCESIONS');
  const successions = words.until('CONTRACTS', (place) => ({
    place,
    after: words.word('a shift type'),
    banned: words.counted('shift types', () => words.word('a shift type')),
  }));
  words.keyword('CONTRACTS');
  const contracts = words.counted('contracts', (place) => ({
    place,
    id: words.word('a contract'),
    total: rangeIn(words),
    workRun: rangeIn(words),
    offRun: rangeIn(words),
    mostWeekends: words.number('a number of weekends'),
    wholeWeekends: words.number('the flag for complete weekends') > 0,
  }));
  words.keyword('NURSES');
  const nurses = words.counted('nurses', (place) => ({
    place,
    id: words.word('a nurse'),
    contract: words.word('a contract'),
    skills: words.counted('skills', () => words.word('a skill')),
  }));
  words.end();
  return {
    type: 'scenario',
    source,
    place,
    id,
    weeks,
    skills,
    shifts,
    successions,
    contracts,
    nurses,
  };
}

function readHistory(words: Words): History {
  const { place } = words;
  const week = words.number('the week');
  const scenario = words.word('the scenario');
  words.keyword('NURSE_HISTORY');
  const nurses = words.until(undefined, (place) => ({
    place,
    nurse: words.word('a nurse'),
    shifts: words.number('a number of shifts'),
    weekends: words.number('a number of weekends'),
    lastShift: words.word('the last shift'),
    shiftRun: words.number('a run of one shift'),
    workRun: words.number('a run of working days'),
    offRun: words.number('a run of days off'),
  }));
  return { type: 'history', place, week, scenario, nurses };
}

function readWeek(words: Words): Week {
  const { place } = words;
  const scenario = words.word('the scenario');
  words.keyword('REQUIREMENTS');
  const requirements = words.until('SHIFT_OFF_REQUESTS', (place) => ({
    place,
    shift: words.word('a shift type'),
    skill: words.word('a skill'),
    days: WEEKDAY_NAMES.map((day) => ({
      minimum: words.number(`${day}'s minimum`),
      optimal: words.number(`${day}'s optimal cover`),
    })),
  }));
  words.keyword('SHIFT_OFF_REQUESTS');
  const requests = words.counted('requests', (place) => ({
    place,
    nurse: words.word('a nurse'),
    shift: words.word('a shift type'),
    day: weekdayNamed(words.word('a day'), place),
  }));
  words.end();
  return { type: 'week', place, scenario, requirements, requests };
}

function readSolution(words: Words): WeekSolution {
  const { place } = words;
  const week = words.number('the week');
  const scenario = words.word('the scenario');
  words.keyword('ASSIGNMENTS');
  const assignments = words.counted('assignments', (place) => ({
    place,
    person: words.word('a nurse'),
    day: weekdayNamed(words.word('a day'), place),
    shift: words.word('a shift type'),
    skill: words.word('a skill'),
  }));
  // Solvers add notes such as "Cost: 575" at the end, but an uncounted assignment is a fault.
  if (weekdayIndex(words.peek(1) ?? '') >= 0) words.end();
  return { type: 'solution', place, week, scenario, assignments };
}

const READERS = {
  SCENARIO: readScenario,
  HISTORY: readHistory,
  WEEK_DATA: readWeek,
  SOLUTION: readSolution,
};

/** Undefined if the file is not one of the competition's. */
export function readInrc2Text(file: TextFile): Inrc2File | undefined {
  const words = new Words(file);
  const [keyword, read] = Object.entries(READERS).find(([first]) => words.isAt(first)) ?? [];
  if (!keyword || !read) return undefined;
  words.keyword(keyword);
  return read(words, file.name);
}
