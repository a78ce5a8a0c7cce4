import { countOf } from '../../rules/words';
import { addDays } from '../../ward/calendar';
import type { Benchmark, DemandLine, IsoDate, Need, Person, Request, Ward } from '../../ward/ward';
import {
  benchmarkWard,
  bindingLimits,
  demandLine,
  FIRST_MONDAY,
  MUST,
  RuleBook,
  weighted,
} from '../benchmark-ward';
import { quoted } from '../input-error';
import { Ids } from '../values';
import { historiesOf, historyPeriod } from './history';
import {
  WEIGHTS,
  type ContractTerms,
  type History,
  type NurseHistory,
  type Scenario,
  type Week,
} from './model';

/** The competition's shifts have no length; this only fills the app's hours column. */
const SHIFT_MINUTES = 8 * 60;

type Known = Readonly<Record<'skills' | 'shifts' | 'contracts' | 'nurses', Ids>>;

function declareIds(scenario: Scenario): Known {
  const known = {
    skills: new Ids('skill'),
    shifts: new Ids('shift type'),
    contracts: new Ids('contract'),
    nurses: new Ids('nurse'),
  };
  for (const list of ['skills', 'shifts', 'contracts', 'nurses'] as const) {
    if (scenario[list].length === 0) throw scenario.place.error(`The scenario has no ${list}.`);
    for (const { id, place } of scenario[list]) known[list].declare(id, place);
  }
  return known;
}

function checkFit(scenario: Scenario, history: History, weeks: readonly Week[]): void {
  for (const file of [history, ...weeks]) {
    if (file.scenario !== scenario.id)
      throw file.place.error(
        `It belongs to scenario ${quoted(file.scenario)}, not ${quoted(scenario.id)}.`,
      );
  }
  const left = scenario.weeks - history.week;
  if (left <= 0)
    throw history.place.error(`None of the scenario's ${scenario.weeks} weeks is left.`);
  if (weeks.length !== left) {
    const after = history.week > 0 ? ` after a history of ${countOf(history.week, 'week')}` : '';
    throw scenario.place.error(
      `The scenario needs ${countOf(left, 'week file')}${after}, but got ${weeks.length}.`,
    );
  }
}

/** The history's totals use up part of the limits. Returns what they already cost. */
function addContractRules(
  book: RuleBook,
  person: Person,
  terms: ContractTerms,
  past: NurseHistory,
  weeks: number,
): NonNullable<Benchmark['carriedCost']> {
  const total = {
    min: terms.total.min - past.shifts,
    max: Math.max(0, terms.total.max - past.shifts),
  };
  const weekends = { max: Math.max(0, terms.mostWeekends - past.weekends) };
  const work = { type: 'work' };
  const limits = [
    [
      'run-length',
      { of: work },
      bindingLimits(terms.workRun, 1, past.workRun + weeks * 7),
      WEIGHTS.workRun,
    ],
    [
      'run-length',
      { of: { type: 'off' } },
      bindingLimits(terms.offRun, 1, past.offRun + weeks * 7),
      WEIGHTS.offRun,
    ],
    ['shift-count', { of: work, per: 'period' }, bindingLimits(total, 0, weeks * 7), WEIGHTS.total],
    ['weekend-count', { weekend: 'sat-sun' }, bindingLimits(weekends, 0, weeks), WEIGHTS.weekends],
  ] as const;
  for (const [kind, params, limit, weight] of limits)
    book.addLimits(kind, params, limit, weighted(weight), [person]);
  if (terms.wholeWeekends)
    book.add('whole-weekend', { weekend: 'sat-sun' }, weighted(WEIGHTS.wholeWeekend), [person]);
  return {
    shifts: WEIGHTS.total * Math.max(0, past.shifts - terms.total.max),
    weekends: WEIGHTS.weekends * Math.max(0, past.weekends - terms.mostWeekends),
  };
}

function addWardRules(book: RuleBook, scenario: Scenario, known: Known, longestRun: number): void {
  book.add('cover', { level: 'minimum' }, MUST);
  book.add('cover', { level: 'preferred' }, weighted(WEIGHTS.optimalCover));
  book.add('skills', {}, MUST);
  book.add('requests', {}, MUST);
  for (const { after, banned, place } of scenario.successions) {
    for (const id of [after, ...banned]) known.shifts.known(id, place);
    if (banned.length > 0) book.add('succession', { after: [after], banned }, MUST);
  }
  for (const { id, run } of scenario.shifts) {
    const params = { of: { type: 'shifts', ids: [id] } };
    book.addLimits(
      'run-length',
      params,
      bindingLimits(run, 1, longestRun),
      weighted(WEIGHTS.shiftRun),
    );
  }
}

function needsIn(week: Week, shiftId: string, skillId: string): Need[] {
  const [listed, again] = week.requirements.filter(
    ({ shift, skill }) => shift === shiftId && skill === skillId,
  );
  if (again) throw again.place.error(`${shiftId} ${skillId} is listed twice.`);
  if (!listed) return new Array<Need>(7).fill({ min: 0 });
  return listed.days.map(({ minimum, optimal }) => ({ min: minimum, preferred: optimal }));
}

/** Every shift may be worked as every skill, so each pair has a line even where none is needed. */
function readDemand(
  scenario: Scenario,
  weeks: readonly Week[],
  known: Known,
  start: IsoDate,
): Omit<DemandLine, 'id'>[] {
  for (const { shift, skill, place } of weeks.flatMap((week) => week.requirements)) {
    known.shifts.known(shift, place);
    known.skills.known(skill, place);
  }
  return scenario.shifts.flatMap(({ id: shiftId }) =>
    scenario.skills.map(({ id: skillId }) => {
      const needs = weeks.flatMap((week) => needsIn(week, shiftId, skillId));
      return demandLine({ shiftId, skillId }, start, needs);
    }),
  );
}

/** A shift is charged once, however many requests it goes against. */
function readRequests({ requests }: Week, known: Known, monday: IsoDate): Omit<Request, 'id'>[] {
  const seen = new Set<string>();
  const wholeDaysFirst = requests.toSorted(
    (a, b) => Number(b.shift === 'Any') - Number(a.shift === 'Any'),
  );
  return wholeDaysFirst.flatMap(({ nurse, shift, day, place }) => {
    const request = {
      personId: known.nurses.known(nurse, place),
      date: addDays(monday, day),
      wish: 'against' as const,
      ...(shift !== 'Any' && { shiftId: known.shifts.known(shift, place) }),
      ...weighted(WEIGHTS.request),
    };
    if (seen.has(`${nurse} ${day} Any`) || seen.has(`${nurse} ${day} ${shift}`)) return [];
    seen.add(`${nurse} ${day} ${shift}`);
    return request;
  });
}

/** All the weeks that are left after the history, as one period. */
export function inrc2Ward(scenario: Scenario, history: History, weeks: readonly Week[]): Ward {
  const known = declareIds(scenario);
  checkFit(scenario, history, weeks);
  const histories = historiesOf(scenario, history);
  const start = addDays(FIRST_MONDAY, 7 * history.week);
  const period = { id: 'horizon', name: scenario.id, start, days: 7 * weeks.length };
  const earlier = historyPeriod(scenario, histories, start);
  const people = scenario.nurses.map(({ id, contract, skills, place }) => ({
    id,
    name: id,
    contractId: known.contracts.known(contract, place),
    skillIds: skills.map((skill) => known.skills.known(skill, place)),
  }));

  const book = new RuleBook(people);
  addWardRules(
    book,
    scenario,
    known,
    period.days + Math.max(...histories.map(({ shiftRun }) => shiftRun)),
  );
  const carriedCost = { shifts: 0, weekends: 0 };
  people.forEach((person, index) => {
    const terms = scenario.contracts.find(({ id }) => id === person.contractId)!;
    const carried = addContractRules(book, person, terms, histories[index], weeks.length);
    carriedCost.shifts += carried.shifts;
    carriedCost.weekends += carried.weekends;
  });

  return benchmarkWard(
    {
      name: scenario.id,
      benchmark: { family: 'inrc2', instance: scenario.id, firstWeek: history.week, carriedCost },
      shifts: scenario.shifts.map(({ id }) => ({ id, name: id, paidMinutes: SHIFT_MINUTES })),
      skills: scenario.skills.map(({ id }) => ({ id, name: id })),
      contracts: scenario.contracts.map(({ id }) => ({ id, name: id })),
      people,
      demand: readDemand(scenario, weeks, known, start),
      requests: weeks.flatMap((week, index) =>
        readRequests(week, known, addDays(start, 7 * index)),
      ),
      rules: book.toRules(),
      periods: [earlier.period, period],
      roster: earlier.roster,
    },
    scenario.source,
  );
}
