import { describe, expect, it } from 'vitest';
import { EditJudge, effectBetween } from '../../../src/planning/cover/effect';
import { judgeSwap, swapPartners } from '../../../src/planning/cover/swaps';
import { heldVacancy, openVacancy, whoCanTake } from '../../../src/planning/cover/who-can-take';
import { checkPeriod } from '../../../src/rules/check';
import { Random } from '../../../src/solver/random';
import { cellAt, setCells, setPins } from '../../../src/ward/edits/cells';
import { PeriodView } from '../../../src/ward/period-view';
import { randomWard } from '../../solver/random-ward';
import { sickCallWard } from '../../support/sick-call-ward';

const TUESDAY = '2027-03-02';
const view = new PeriodView(sickCallWard(), 'now');
const [ann, bob, cat, dee] = view.people;

it('judges an edit as a check of the whole roster does', () => {
  const messages = ({ blocks, drawbacks, cost }: ReturnType<typeof effectBetween>) => ({
    cost,
    blocks: blocks.map(({ message }) => message).sort(),
    drawbacks: drawbacks.map(({ message }) => message).sort(),
  });
  let blocked = 0;
  for (let seed = 0; seed < 300; seed++) {
    const random = new Random(seed);
    const ward = randomWard(seed);
    const periodId = ward.periods.at(-1)!.id;
    const before = new PeriodView(ward, periodId);
    const cells = [0, 1].map(() => ({
      personId: random.pick(ward.people).id,
      date: random.pick(before.dates),
      cell: random.next() < 0.3 ? [] : [{ shiftId: random.pick(ward.shifts).id }],
    }));
    const edited = setCells(ward, cells);
    const whole = effectBetween(
      checkPeriod(before).violations,
      checkPeriod(new PeriodView(edited, periodId)).violations,
    );
    const effect = new EditJudge(ward, periodId).effectOf(edited, cells);
    expect(messages(effect), `seed ${seed}`).toEqual(messages(whole));
    blocked += Number(whole.blocks.length > 0);
  }
  expect(blocked).toBeGreaterThan(10);
});

describe('who can take a shift', () => {
  const names = (list: { person: { name: string } }[]) => list.map(({ person }) => person.name);

  it('ranks those who can by the rules, then by recent call-ins, and says what stops the rest', () => {
    const vacancy = heldVacancy(view, ann.row, 1)!;
    const { can, cannot } = whoCanTake(view, vacancy, { dee: 2 });
    expect(names(can)).toEqual(['Cat', 'Dee', 'Eve']);
    expect(can[2].effect.drawbacks[0].message).toContain('Eve asked to be off');
    expect(cellAt(can[0].ward, { personId: 'ann', date: TUESDAY })).toEqual([]);
    expect(cannot).toMatchObject([{ reason: expect.stringContaining('Bob has no rest') }]);
  });

  it('does not fill an open shift by opening another, or by moving a pin', () => {
    const place = { personId: 'bob', date: TUESDAY };
    const open = setCells(view.ward, [{ ...place, cell: [] }]);
    const short = new PeriodView(setPins(open, [place], true), 'now');
    const gap = checkPeriod(short).violations.find(({ open }) => open)!;
    expect(whoCanTake(short, openVacancy(short, gap)!).cannot).toMatchObject([
      { person: { name: 'Ann' } },
      { heading: 'Pinned' },
    ]);
    const sunday = new PeriodView(
      setCells(open, [{ personId: 'cat', date: '2027-03-07', cell: [] }]),
      'now',
    );
    const lastGap = checkPeriod(sunday).violations.findLast(({ open }) => open)!;
    expect(whoCanTake(sunday, openVacancy(sunday, lastGap)!).cannot).toMatchObject([
      { person: { name: 'Dee' }, heading: 'Needed where they are' },
    ]);
  });
});

describe('a swap', () => {
  it('is refused with the rule that it breaks', () => {
    const { obstacles } = judgeSwap(view, { asker: ann, partner: bob, days: [1] });
    expect(obstacles).toContainEqual(expect.stringContaining('Ann has no rest between Night'));
    expect(judgeSwap(view, { asker: cat, partner: dee, days: [0] }).obstacles).toEqual([
      'They have the same shifts, so nothing would change.',
    ]);
  });

  it('is suggested only where it is allowed and even, on days that are not past', () => {
    const found = (day: number, firstFreeDay: number) =>
      swapPartners(view, dee, day, firstFreeDay).map(({ partner, days }) => [partner.name, days]);
    expect(found(4, 0)).toEqual([
      ['Ann', [4, 3]],
      ['Bob', [4, 2]],
    ]);
    expect(found(4, 3)).toEqual([['Ann', [4, 3]]]);
  });
});
