// Reads the four older Nottingham instances that use only these parts of schema 2.4. It is here to
// show that the rule kinds can state wards that we did not invent, and is not part of the product.
import { MUST, RuleBook, weighted } from '../../../src/formats/benchmark-ward';
import { decodeFile, type InputFile } from '../../../src/formats/decode';
import { parseWard } from '../../../src/formats/ward-file';
import { parseXml, type XmlElement } from '../../../src/formats/xml';
import type { DaySet } from '../../../src/rules/day-set';
import { addDays, daysBetween, WEEKDAY_NAMES, weekdayOf } from '../../../src/ward/calendar';
import {
  WARD_FORMAT,
  WARD_VERSION,
  type DayFilter,
  type Period,
  type Person,
  type Rule,
  type Ward,
} from '../../../src/ward/ward';

const WORK: DaySet = { type: 'work' };
const OFF: DaySet = { type: 'off' };
const HISTORY_DAYS = 14;

type Add = (kind: string, params: Rule['params'], on?: DayFilter, times?: number) => void;
const weekdayNamed = (name: string): number => WEEKDAY_NAMES.findIndex((day) => day === name);

/** As the HyFlex evaluator counts them. */
function contractTerms({ start, days }: Period): Record<string, (value: number, add: Add) => void> {
  const total = (of: DaySet, limit: 'min' | 'max') => (value: number, add: Add) =>
    add('shift-count', { of, [limit]: value, per: 'period' });
  const weekly = (per: string, limit: 'min' | 'max') => (value: number, add: Add) =>
    add('shift-count', { of: WORK, [limit]: value, per, squared: true });
  const lastMonday = addDays(start, days - 1 - weekdayOf(addDays(start, days - 1)));
  const shortestRun = (of: DaySet, other: DaySet) => (min: number, add: Add) => {
    if (min !== 2) throw new Error('Only shortest runs of two days are read.');
    // A run is counted from the first day, whatever came before, and is exempt at the end.
    add('pattern', { days: [other, of, other] }, { first: start });
    add('pattern', { days: [of, other] }, { first: start, last: start });
  };
  return {
    MaxNumAssignments: total(WORK, 'max'),
    MinDaysOff: total(OFF, 'min'),
    MaxDaysOff: total(OFF, 'max'),
    MinShiftsPerWeek: weekly('block', 'min'),
    MaxShiftsPerWeek: weekly('block', 'max'),
    MaxShiftsPerWeekStartMon: weekly('week', 'max'),
    MinShiftsPerWeekStartMon(min, add) {
      weekly('week', 'min')(min, add);
      // The last, short week is let off two shifts; below that, it pays for the whole shortfall.
      // This charges one shift short as HyFlex does, and two short a little more.
      if (min > 2)
        add(
          'shift-count',
          { of: WORK, min: min - 2, per: 'period' },
          { first: lastMonday },
          3 ** 2,
        );
    },
    MinConsecutiveFreeDays: shortestRun(OFF, WORK),
    MinConsecutiveWorkingDays: shortestRun(WORK, OFF),
    MaxConsecutiveWorkingWeekends: (max, add) => add('weekend-run', { max, weekend: 'sat-sun' }),
    MaxWorkingWeekends: (max, add) => add('weekend-count', { max, weekend: 'sat-sun' }),
    MaxWorkingWeekendsIncFriNight: (max, add) =>
      add('weekend-count', { max, weekend: 'sat-sun', eveNight: true }),
    MaxWeekendsOff: (most, add) =>
      add('weekend-count', { min: Math.floor(days / 7) - most, weekend: 'sat-sun' }),
  };
}

function patternDays(pattern: XmlElement, shiftIds: readonly string[]): DaySet[] {
  return pattern
    .children()
    .filter(({ name }) => name !== 'StartDay')
    .map(({ name, text }) => {
      if (name === 'ShiftGroup' && text === 'All') return WORK;
      if (name === 'NotShift')
        return { type: 'shifts', ids: shiftIds.filter((id) => id !== text), orOff: true };
      if (name !== 'Shift') throw pattern.error(`<${name}>${text} is not read.`);
      return text === '' ? OFF : { type: 'shifts', ids: [text] };
    });
}

function rulesOf(
  root: XmlElement,
  period: Period,
  people: readonly Person[],
  shiftIds: readonly string[],
): Rule[] {
  const terms = contractTerms(period);
  const weightOf = (element: XmlElement): number =>
    Number(element.attribute('weight') ?? root.one('MasterWeights').one(element.name).text);
  const book = new RuleBook(people);
  const filtered: Rule[] = [];
  book.add('requests', {}, MUST);
  book.add(
    'cover',
    { level: 'preferred' },
    weighted(Number(root.one('MasterWeights').one('PrefUnderStaffing').text)),
  );
  book.add(
    'cover',
    { level: 'maximum' },
    weighted(Number(root.one('MasterWeights').one('PrefOverStaffing').text)),
  );

  for (const contract of root.all('Contracts', 'Contract')) {
    const id = contract.attribute('ID')!;
    const members = people.filter(({ contractId }) => contractId === id);
    const adder =
      (weight: number): Add =>
      (kind, params, on, times = 1) => {
        if (!on) return book.add(kind, params, weighted(weight), members);
        filtered.push({
          id: `dated-${filtered.length}`,
          kind,
          params,
          on,
          scope: { type: 'contract', id },
          ...weighted(weight * times),
        });
      };
    for (const term of contract.children()) {
      const [, limit] = /^(Min|Max)ShiftTypes$/.exec(term.name) ?? [];
      if (term.name === 'BadPatterns') {
        for (const pattern of term.all('Pattern')) {
          const startDay = pattern.optional('StartDay')?.text;
          adder(weightOf(pattern))('pattern', {
            days: patternDays(pattern, shiftIds),
            ...(startDay && { firstWeekday: weekdayNamed(startDay) }),
          });
        }
      } else if (limit) {
        for (const entry of term.children()) {
          const of = { type: 'shifts', ids: [entry.one('ShiftType').text] };
          adder(weightOf(term))('shift-count', {
            of,
            [limit.toLowerCase()]: Number(entry.one('Value').text),
            per: 'period',
          });
        }
      } else if (term.name in terms) terms[term.name](Number(term.text), adder(weightOf(term)));
      else if (term.name !== 'MaxShiftsPerDay' || term.text !== '1')
        throw term.error(`<${term.name}> is not read.`);
    }
  }
  return [...book.toRules(), ...filtered];
}

export function readNottingham(file: InputFile): Ward {
  const root = parseXml(decodeFile(file));
  const start = root.one('StartDate').text;
  const period = {
    id: 'period',
    name: 'Period',
    start,
    days: daysBetween(start, root.one('EndDate').text) + 1,
  };
  const shifts = root.all('ShiftTypes', 'Shift').map((shift) => {
    const id = shift.attribute('ID')!;
    const times = {
      start: shift.one('StartTime').text.slice(0, 5),
      end: shift.one('EndTime').text.slice(0, 5),
    };
    return {
      id,
      code: id,
      name: shift.one('Description').text,
      colour: '#8fc1e8',
      kind: 'work',
      times,
      paidMinutes: 480,
    };
  });
  const people = root.all('Employees', 'Employee').map((person) => {
    const id = person.attribute('ID')!;
    return { id, name: id, contractId: person.one('ContractID').text, skillIds: [] };
  });
  const needOf = (shiftId: string, weekday: string): object => {
    const covers = root
      .all('CoverRequirements', 'DayOfWeekCover')
      .filter((day) => day.one('Day').text === weekday)
      .flatMap((day) => day.all('Cover'));
    const preferred = Number(
      covers.find((cover) => cover.one('Shift').text === shiftId)?.one('Preferred').text ?? 0,
    );
    return { min: 0, preferred, max: preferred };
  };
  const requests = [
    ...root.all('ShiftOnRequests', 'ShiftOn'),
    ...root.all('ShiftOffRequests', 'ShiftOff'),
  ].map((request, index) => ({
    id: `request-${index}`,
    personId: request.one('EmployeeID').text,
    date: request.one('Date').text,
    shiftId: request.one('ShiftTypeID').text,
    wish: request.name === 'ShiftOn' ? 'for' : 'against',
    ...weighted(Number(request.attribute('weight'))),
  }));
  // The files give everyone a day off before the period. A period is history only once it has a
  // shift, so one is put in, too far back for any rule to see.
  const before = {
    id: 'before',
    name: 'Before',
    start: addDays(start, -HISTORY_DAYS),
    days: HISTORY_DAYS,
  };
  const hasHistory = root.optional('SchedulingHistory') !== undefined;

  return parseWard(
    {
      format: WARD_FORMAT,
      version: WARD_VERSION,
      id: root.attribute('ID'),
      name: root.attribute('ID'),
      timeZone: 'UTC',
      shifts,
      skills: [],
      contracts: root
        .all('Contracts', 'Contract')
        .map((contract) => ({ id: contract.attribute('ID'), name: contract.attribute('ID') })),
      people,
      demand: shifts.map(({ id }) => ({
        id,
        shiftId: id,
        weekly: WEEKDAY_NAMES.map((weekday) => needOf(id, weekday)),
        exceptions: {},
      })),
      requests,
      leave: [],
      rules: rulesOf(
        root,
        period,
        people,
        shifts.map(({ id }) => id),
      ),
      periods: hasHistory ? [before, period] : [period],
      roster: hasHistory ? { [people[0].id]: { [before.start]: [{ shiftId: shifts[0].id }] } } : {},
      pins: {},
    },
    file.name,
  );
}
