import { addDays } from '../../../src/ward/calendar';
import { MONDAY } from '../../support/tiny-ward';

export const must = (kind, params = {}) => ({
  id: `${kind} ${JSON.stringify(params)}`,
  kind,
  scope: { type: 'ward' },
  priority: 'must',
  params,
});

export const MINIMUM = must('cover', { level: 'minimum' });
export const REST = must('rest', { minutes: 11 * 60 });

export const line = (shiftId, min, skillId?) => ({
  id: `${shiftId} ${skillId}`,
  shiftId,
  skillId,
  weekly: Array(7).fill({ min }),
  exceptions: {},
});

export const request = (personId, day, wish, shiftId?, priority = 'must') => ({
  id: `${personId} ${day} ${shiftId}`,
  personId,
  date: addDays(MONDAY, day),
  wish,
  shiftId,
  priority,
});
