import { datesOf, daysBetween, weekdayOf } from '../../ward/calendar';
import { clockSpan } from '../../ward/clock';
import type { ClockTime, IsoDate, Need, Period, Request, Ward } from '../../ward/ward';
import { benchmarkWard, demandLine, MUST, RuleBook } from '../benchmark-ward';
import { quoted } from '../input-error';
import { Ids, isoDate, stemOf, wholeNumber } from '../values';
import { MOST } from '../value-schemas';
import { weekdayNamed } from '../weekday';
import type { XmlElement } from '../xml';
import { addContractRules, strengthOf } from './contract';
import { readPattern } from './patterns';

const REQUEST_LISTS = [
  ['DayOff', 'against'],
  ['DayOn', 'for'],
  ['ShiftOff', 'against'],
  ['ShiftOn', 'for'],
] as const;
const PARTS = [
  ...'StartDate EndDate Skills ShiftTypes Patterns Contracts Employees CoverRequirements'.split(
    ' ',
  ),
  ...REQUEST_LISTS.map(([tag]) => `${tag}Requests`),
];

const dateIn = (element: XmlElement): IsoDate => isoDate(element.text, element);
const idOf = (element: XmlElement): string => element.attribute('ID') ?? '';
const itemsOf = (list: XmlElement | undefined, tag: string): XmlElement[] =>
  list?.allowOnly([tag]).all(tag) ?? [];

function timeIn(element: XmlElement): ClockTime {
  const [, hour, minute] = /^([01]?\d|2[0-4]):([0-5]\d)(:\d\d|$)/.exec(element.text) ?? [];
  if (!hour)
    throw element.error(`Expected a time such as 06:30:00, but found ${quoted(element.text)}.`);
  return `${String(Number(hour) % 24).padStart(2, '0')}:${minute}`;
}

function readPeriod(root: XmlElement, name: string): Period {
  const start = dateIn(root.one('StartDate'));
  const days = daysBetween(start, dateIn(root.one('EndDate'))) + 1;
  if (days < 1 || days > MOST.days)
    throw root.one('EndDate').error(`The period must last 1 to ${MOST.days} days from ${start}.`);
  return { id: 'horizon', name, start, days };
}

/** Cover is exact, and a shift that is not listed needs nobody. A date replaces its weekday. */
function readCover(cover: XmlElement, shiftIds: Ids): (shiftId: string, date: IsoDate) => Need {
  const counts = new Map<string, number>();
  cover.allowOnly(['DayOfWeekCover', 'DateSpecificCover']);
  const days = [
    ...cover
      .all('DayOfWeekCover')
      .map((day) => [weekdayNamed(day.one('Day').text, day), day] as const),
    ...cover.all('DateSpecificCover').map((day) => [dateIn(day.one('Date')), day] as const),
  ];
  for (const [when, day] of days) {
    for (const line of day.allowOnly(['Day', 'Date', 'Cover']).all('Cover')) {
      const shiftId = shiftIds.known(
        line.allowOnly(['Shift', 'Preferred']).one('Shift').text,
        line,
      );
      if (counts.has(`${when} ${shiftId}`))
        throw line.error(`This day already has cover for ${shiftId}.`);
      const count = line.optional('Preferred')?.text ?? '0';
      counts.set(
        `${when} ${shiftId}`,
        wholeNumber(count, 'a number of staff', line, MOST.staffOnShift),
      );
    }
  }
  return (shiftId, date) => {
    const count =
      counts.get(`${date} ${shiftId}`) ?? counts.get(`${weekdayOf(date)} ${shiftId}`) ?? 0;
    return { min: count, max: count };
  };
}

function readRequests(root: XmlElement, personIds: Ids, shiftIds: Ids): Omit<Request, 'id'>[] {
  return REQUEST_LISTS.flatMap(([tag, wish]) =>
    itemsOf(root.optional(`${tag}Requests`), tag).map((request) => ({
      personId: personIds.known(request.one('EmployeeID').text, request),
      date: dateIn(request.one('Date')),
      wish,
      ...(tag.startsWith('Shift') && {
        shiftId: shiftIds.known(request.one('ShiftTypeID').text, request),
      }),
      ...strengthOf(request),
    })),
  );
}

/** The XML format of the first International Nurse Rostering Competition (Haspeslagh et al., 2014). */
export function readInrc1Instance(root: XmlElement, source: string): Ward {
  if (!root.optional('Employees') || root.optional('FixedAssignments'))
    throw root.error(
      'This is not an INRC-I instance. Curtois & Qu instances open in their text form.',
    );
  const name = root.allowOnly(PARTS).attribute('ID') ?? stemOf(source);
  const period = readPeriod(root, name);
  // The list of skills is optional, so a skill is declared by any mention of it.
  const skills = new Set<string>();
  const skillsOf = (element: XmlElement): string[] => {
    const ids = itemsOf(element.optional('Skills'), 'Skill').map(({ text }) => text);
    for (const id of ids) skills.add(id);
    return ids;
  };
  skillsOf(root);

  const shiftIds = new Ids('shift type');
  const shiftElements = itemsOf(root.one('ShiftTypes'), 'Shift');
  const shifts = shiftElements.map((shift) => {
    const id = shiftIds.declare(idOf(shift), shift);
    const times = { start: timeIn(shift.one('StartTime')), end: timeIn(shift.one('EndTime')) };
    const { start, end } = clockSpan(times);
    return { id, name: shift.optional('Description')?.text || id, times, paidMinutes: end - start };
  });
  const contractIds = new Ids('contract');
  const contractElements = itemsOf(root.one('Contracts'), 'Contract');
  const contracts = contractElements.map((contract) => ({
    id: contractIds.declare(idOf(contract), contract),
    name: contract.optional('Description')?.text || idOf(contract),
  }));
  const personIds = new Ids('person');
  const people = itemsOf(root.one('Employees'), 'Employee').map((employee) => ({
    id: personIds.declare(idOf(employee), employee),
    name: employee.optional('Name')?.text || idOf(employee),
    contractId: contractIds.known(employee.one('ContractID').text, employee),
    skillIds: skillsOf(employee),
  }));

  const patternIds = new Ids('pattern');
  const context = {
    days: period.days,
    shifts: shiftElements.map((shift) => ({ id: idOf(shift), skills: skillsOf(shift) })),
    patterns: new Map(
      itemsOf(root.optional('Patterns'), 'Pattern').map((pattern) => [
        patternIds.declare(idOf(pattern), pattern),
        { strength: strengthOf(pattern), params: readPattern(pattern, shiftIds) },
      ]),
    ),
  };
  const book = new RuleBook(people);
  book.add('cover', { level: 'minimum' }, MUST);
  book.add('cover', { level: 'maximum' }, MUST);
  book.add('requests', {}, MUST);
  for (const contract of contractElements) {
    const onIt = people.filter(({ contractId }) => contractId === idOf(contract));
    addContractRules(book, contract, onIt, context);
  }

  const needOf = readCover(root.one('CoverRequirements'), shiftIds);
  const demand = shifts.map(({ id: shiftId }) => {
    const needs = datesOf(period).map((date) => needOf(shiftId, date));
    return demandLine({ shiftId }, period.start, needs);
  });
  return benchmarkWard(
    {
      name,
      benchmark: { family: 'inrc1', instance: name },
      shifts,
      skills: [...skills].map((id) => ({ id, name: id })),
      contracts,
      people,
      demand,
      requests: readRequests(root, personIds, shiftIds),
      rules: book.toRules(),
      periods: [period],
    },
    source,
  );
}
