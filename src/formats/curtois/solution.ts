import type { Period, Ward } from '../../ward/ward';
import { assignmentsOf, type ReadAssignment } from '../assignments';
import type { TextFile } from '../decode';
import { placeIn } from '../input-error';
import { Ids, wholeNumber } from '../values';
import { escapeXml, XML_DECLARATION, xmlTag, type XmlElement } from '../xml';

/** A `.roster` file. The violations that some list are ignored, as we score it afresh. */
export function readCurtoisRoster(root: XmlElement, ward: Ward): ReadAssignment[] {
  const people = new Ids('person', ward.people);
  return root.all('Employee').flatMap((employee) => {
    const person = people.known(employee.attribute('ID') ?? '', employee);
    return employee
      .allowOnly(['Assign'])
      .all('Assign')
      .map((assign) => ({
        person,
        day: wholeNumber(assign.one('Day').text, 'a day', assign),
        shift: assign.one('Shift').text,
        place: assign,
      }));
  });
}

/** A line for each person, in the instance's order, with a tab between days. */
export function readCurtoisGrid(
  { name, text }: TextFile,
  ward: Ward,
  period: Period,
): ReadAssignment[] {
  const lines = text.replace(/\n+$/, '').split('\n');
  if (lines.length !== ward.people.length) {
    const cause = `Expected a line for each of ${ward.people.length} people, but found ${lines.length}.`;
    throw placeIn(name).error(cause);
  }
  return lines.flatMap((line, row) => {
    const place = placeIn(name, `line ${row + 1}`);
    const cells = line.split('\t').map((cell) => cell.trim());
    if (cells.length < period.days)
      throw place.error(`Expected ${period.days} days, but found ${cells.length}.`);
    const person = ward.people[row].id;
    return cells.flatMap((shift, day) => (shift === '' ? [] : { person, day, shift, place }));
  });
}

export function writeCurtoisRoster(ward: Ward, periodId: string, instance: string): string {
  const assignments = assignmentsOf(ward, periodId);
  return [
    XML_DECLARATION,
    '<Roster xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="Roster.xsd">',
    `  ${xmlTag('SchedulingPeriodFile', `${instance}.ros`)}`,
    ...ward.people.flatMap(({ id }) => [
      `  <Employee ID="${escapeXml(id)}">`,
      ...assignments
        .filter(({ person }) => person === id)
        .map(
          ({ day, shift }) => `    <Assign>${xmlTag('Day', day)}${xmlTag('Shift', shift)}</Assign>`,
        ),
      '  </Employee>',
    ]),
    '</Roster>\n',
  ].join('\n');
}
