import { checkPeriod } from '../../rules/check';
import { daysBetween } from '../../ward/calendar';
import { PeriodView } from '../../ward/period-view';
import type { Period, Ward } from '../../ward/ward';
import { assignmentsOf, type ReadAssignment } from '../assignments';
import type { TextFile } from '../decode';
import { placeIn, quoted, type Place } from '../input-error';
import { isoDate } from '../values';
import { XML_DECLARATION, xmlTag, type XmlElement } from '../xml';

/** The instances share their dates and ids, so only the name shows a solution to the wrong one. */
function checkInstance(named: string, ward: Ward, place: Place): void {
  const expected = ward.benchmark?.instance ?? named;
  if (named !== expected) throw place.error(`It solves ${quoted(named)}, not ${quoted(expected)}.`);
}

export function readInrc1Solution(root: XmlElement, ward: Ward, period: Period): ReadAssignment[] {
  root.allowOnly(['SchedulingPeriodID', 'Competitor', 'SoftConstraintsPenalty', 'Assignment']);
  const instance = root.one('SchedulingPeriodID');
  checkInstance(instance.text, ward, instance);
  return root.all('Assignment').map((assignment) => ({
    person: assignment.one('Employee').text,
    day: daysBetween(period.start, isoDate(assignment.one('Date').text, assignment)),
    shift: assignment.one('ShiftType').text,
    place: assignment,
  }));
}

const TEXT_HEADING = /^[ \t]*SOLUTION\s*=\s*(.*?)\s*;/m;

export function isInrc1TextSolution(text: string): boolean {
  return TEXT_HEADING.test(text);
}

/** The competition's other form: a count, then lines such as `2010-01-01, 3, N;`. */
export function readInrc1TextSolution(
  { name, text }: TextFile,
  ward: Ward,
  period: Period,
): ReadAssignment[] {
  checkInstance(TEXT_HEADING.exec(text)?.[1] ?? '', ward, placeIn(name, 'SOLUTION'));
  const lines = text.split('\n').map((line) => line.trim());
  const heading = lines.findIndex((line) => line.startsWith('ASSIGNMENTS'));
  if (heading < 0) throw placeIn(name, 'ASSIGNMENTS').error('The section is missing.');
  const assignments = lines.flatMap((line, index) => {
    if (index <= heading || line === '' || line.startsWith('//')) return [];
    const place = placeIn(name, `line ${index + 1}`);
    const fields = line.replace(/\s*;$/, '').split(/\s*,\s*/);
    if (fields.length !== 3)
      throw place.error(`Expected a date, a person and a shift, but found ${quoted(line)}.`);
    const [date, person, shift] = fields;
    return { person, day: daysBetween(period.start, isoDate(date, place)), shift, place };
  });
  if (Number(/\d+/.exec(lines[heading])?.[0]) !== assignments.length)
    throw placeIn(name, `line ${heading + 1}`).error(
      `This is not the number that follow, ${assignments.length}.`,
    );
  return assignments;
}

export function writeInrc1Solution(ward: Ward, periodId: string, instance: string): string {
  return [
    XML_DECLARATION,
    '<Solution>',
    `  ${xmlTag('SchedulingPeriodID', instance)}`,
    `  ${xmlTag('Competitor', 'Wardplan')}`,
    `  ${xmlTag('SoftConstraintsPenalty', checkPeriod(new PeriodView(ward, periodId)).cost)}`,
    ...assignmentsOf(ward, periodId).map(
      ({ date, person, shift }) =>
        `  <Assignment>${xmlTag('Date', date)}${xmlTag('Employee', person)}${xmlTag('ShiftType', shift)}</Assignment>`,
    ),
    '</Solution>\n',
  ].join('\n');
}
