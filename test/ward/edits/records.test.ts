import { describe, expect, it } from 'vitest';
import { parseWard, writeWardFile } from '../../../src/formats/ward-file';
import { removeShift } from '../../../src/planning/rule-edits';
import { recordAbsences } from '../../../src/ward/edits/absences';
import { cellAt, setCells } from '../../../src/ward/edits/cells';
import { logged, recentCallIns, setReason } from '../../../src/ward/edits/change-log';
import { putPeriod, removePeriod } from '../../../src/ward/edits/periods';
import { changedSince, checkFrozen, publish } from '../../../src/ward/edits/publish';
import {
  adoptScenario,
  newScenario,
  putScenario,
  withScenarioWard,
} from '../../../src/ward/edits/scenarios';
import { removePerson } from '../../../src/ward/edits/staff';
import { PeriodView } from '../../../src/ward/period-view';
import type { Ward } from '../../../src/ward/ward';
import { sickCallWard } from '../../support/sick-call-ward';
import { MONDAY, tinyWard } from '../../support/tiny-ward';

const AT = '2027-03-01T06:30';
const TUESDAY = '2027-03-02';
const NEXT = { id: 'next', name: 'Next', start: '2027-03-08', days: 7 };
const published = publish(sickCallWard(), 'now', AT);

const give = (ward: Ward, personId: string, date: string, shiftId?: string) =>
  setCells(ward, [{ personId, date, cell: shiftId ? [{ shiftId }] : [] }]);
const reopened = (ward: object) => parseWard(JSON.parse(writeWardFile(ward as Ward)), 'file');

describe('a published roster', () => {
  it('cannot be empty', () => {
    expect(() => publish(tinyWard(), 'now', AT)).toThrow('no roster to publish');
  });

  it('counts changes of shift until it is published again', () => {
    const count = (ward: Ward) => changedSince(ward.published![0], new PeriodView(ward, 'now'));
    const edited = setCells(give(published, 'eve', TUESDAY, 'E'), [
      { personId: 'ann', date: MONDAY, cell: [{ shiftId: 'E', skillId: 'rn' }] },
    ]);
    expect(count(edited)).toBe(1);
    expect(count(publish(edited, 'now', AT))).toBe(0);
  });

  it('refuses a change to a frozen day, but lets people and shift types go', () => {
    const check = (after: Ward) => () => checkFrozen(published, after, [MONDAY]);
    expect(check(give(published, 'ann', MONDAY))).toThrow('Mon 1 Mar is past');
    expect(check(give(published, 'ann', TUESDAY))).not.toThrow();
    expect(check(removePerson(published, 'ann'))).not.toThrow();
    expect(check(removeShift(published, 'E'))).not.toThrow();
  });
});

describe('the change log', () => {
  const absent = recordAbsences(
    published,
    [{ personId: 'ann', first: TUESDAY, last: TUESDAY }],
    true,
  );
  const mended = logged(published, give(absent, 'eve', TUESDAY, 'E'), 'Ann is sick', AT);

  it('says what changed, when and why', () => {
    expect(mended.changeLog).toEqual([
      {
        at: AT,
        why: 'Ann is sick',
        changes: [
          { personId: 'ann', name: 'Ann', date: TUESDAY, from: 'Early', to: 'Sick leave' },
          {
            personId: 'eve',
            name: 'Eve',
            date: TUESDAY,
            from: 'Day off',
            to: 'Early',
            callIn: true,
          },
        ],
      },
    ]);
    expect(setReason(mended, 0, ' Flu ').changeLog![0].why).toBe('Flu');
    expect(() => setReason(mended, 0, ' ')).toThrow('Give a reason');
  });

  it('leaves out days that are not published', () => {
    const before = putPeriod(published, NEXT);
    expect(
      logged(before, give(before, 'ann', NEXT.start, 'E'), 'Why', AT).changeLog,
    ).toBeUndefined();
  });

  it('counts call-ins for four weeks, unless they were taken back', () => {
    expect(recentCallIns(mended, '2027-03-30')).toEqual({ eve: 1 });
    expect(recentCallIns(mended, '2027-03-31')).toEqual({});
    expect(recentCallIns(give(mended, 'eve', TUESDAY), TUESDAY)).toEqual({});
  });

  it('still opens once the people, shifts and period that it names have gone', () => {
    const kept = putScenario(mended, newScenario(mended, 'now', 'Copy', AT));
    const gutted = removePeriod(
      putPeriod(removeShift(removePerson(kept, 'eve'), 'E'), NEXT),
      'now',
    );
    expect(reopened(gutted)).toEqual(gutted);
  });
});

describe('a scenario', () => {
  const scenario = newScenario(published, 'now', 'Without Dee', AT);
  const ward = putScenario(published, scenario);
  const holding = (inner: object) => ({ ...ward, scenarios: [{ ...scenario, ward: inner }] });

  it('needs a name of its own, and the periods of the ward', () => {
    expect(() => putScenario(ward, { ...scenario, id: 'other' })).toThrow('already a scenario');
    expect(() => withScenarioWard(ward, scenario, putPeriod(scenario.ward, NEXT))).toThrow(
      'Periods',
    );
  });

  it.each([
    [{ people: [] }, /scenarios\[0\]\.ward.*no person "eve"/],
    [{ timeZone: 'Mars' }, /scenarios\[0\]\.ward\.timeZone/],
    [{ scenarios: [] }, /scenarios of its own/],
    [{ periods: [NEXT] }, /the scenario's period/],
  ])('is refused in a file when damaged with %j', (damage, message) => {
    expect(() => reopened(holding({ ...scenario.ward, ...damage }))).toThrow(message);
  });

  it('is adopted for its own period alone, and not for frozen days', () => {
    const tried = give(
      give(removePerson(scenario.ward, 'dee'), 'eve', MONDAY, 'L'),
      'eve',
      TUESDAY,
      'L',
    );
    const later = give(give(putPeriod(ward, NEXT), 'eve', NEXT.start, 'N'), 'dee', NEXT.start, 'E');
    const adopted = adoptScenario(later, { ...scenario, ward: tried }, [MONDAY]);
    const shiftOn = (date: string) => cellAt(adopted, { personId: 'eve', date })[0]?.shiftId;
    expect([MONDAY, TUESDAY, NEXT.start].map(shiftOn)).toEqual([undefined, 'L', 'N']);
    expect(adopted).toMatchObject({
      scenarios: [],
      published: ward.published,
      people: tried.people,
    });
    expect(reopened(adopted)).toEqual(adopted);
  });
});
