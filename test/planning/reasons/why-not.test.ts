import { describe, expect, it } from 'vitest';
import { choicesFor } from '../../../src/planning/reasons/choices';
import { blockersOf } from '../../../src/planning/reasons/clashes/find-clashes';
import { whyNot } from '../../../src/planning/reasons/why-not';
import { findRepairs } from '../../../src/planning/repair/find-repairs';
import { PeriodView } from '../../../src/ward/period-view';
import { tinyWard } from '../../support/tiny-ward';
import { line, MINIMUM, must, request, REST } from './support';

const helpers = {
  blockers: (ward, periodId, place) => blockersOf(ward, periodId, place, { seconds: 0, work: 1 }),
  async repair(asked) {
    let options = [];
    await findRepairs(
      { ...asked, work: 0.5 },
      {
        highs: Promise.resolve(undefined),
        show: (shown) => (options = shown),
        onHighsFailure() {},
      },
    );
    return options;
  },
};
const ask = (ward, day, shiftId?) =>
  whyNot({ ward, periodId: 'now', personId: 'ann', day, shiftId }, helpers);
const rules = [MINIMUM, REST, must('requests')];
const requests = [request('ann', 1, 'against', undefined, 'low')];

describe('why not', () => {
  it('names the Musts that block a shift whatever else moves', async () => {
    const ward = tinyWard({
      ann: 'L..',
      pins: { ann: ['2027-03-01'] },
      demand: [line('E', 0)],
      rules,
    });
    expect(await ask(ward, 1, 'E')).toEqual({
      blockers: [
        'Everyone must have at least 11 hours of rest between shifts. This matters for Ann.',
        'Ann is pinned to Late on Mon 1 Mar.',
      ],
    });
  });

  it('moves an earlier shift that is not pinned', async () => {
    const ward = tinyWard({ ann: 'L.L', bob: '.L.', demand: [line('L', 1), line('E', 0)], rules });
    const { offer } = await ask(ward, 1, 'E');
    expect(offer.harms).toEqual([]);
    expect(offer.moves).toContain('Bob has Late instead of a day off on Mon 1 Mar.');
  });

  it('says whom a request would move and what it would cost', async () => {
    const both = [...requests, request('bob', 1, 'against', undefined, 'medium')];
    const { offer } = await ask(
      tinyWard({ ann: 'EEE', demand: [line('E', 1)], rules, requests: both }),
      1,
    );
    expect(offer).toMatchObject({
      moves: ['Bob has Early instead of a day off on Tue 2 Mar.'],
      costChange: 800,
      harms: [],
      drawbacks: ['Bob asked to be off on Tue 2 Mar, but has Early.'],
      gains: ['Ann asked to be off on Tue 2 Mar, but has Early.'],
    });
    expect(offer.ward.pins).toEqual({ ann: ['2027-03-02'] });
  });

  it('says so when a shift would be left open', async () => {
    const { offer } = await ask(
      tinyWard({ ann: 'EEE', bob: 'EEE', demand: [line('E', 2)], rules, requests }),
      1,
    );
    expect(offer.harms).toEqual([expect.stringContaining('Early on Tue 2 Mar has 1 open shift')]);
  });

  it('is offered on empty cells and refused requests, with the wish first', () => {
    const view = new PeriodView(
      tinyWard({ ann: 'EE..', requests: [...requests, request('ann', 3, 'for', 'N', 'low')] }),
      'now',
    );
    expect([0, 1, 2, 3].map((day) => choicesFor(view, view.people[0], day))).toEqual([
      [],
      [undefined, 'L', 'N'],
      ['E', 'L', 'N'],
      ['N', 'E', 'L'],
    ]);
  });
});
