import { expect, it } from 'vitest';
import { copiedText, pasteOf } from '../../src/ui/roster/grid/clipboard';
import { assignShifts } from '../../src/ward/edits/assign';
import { PeriodView } from '../../src/ward/period-view';
import { example } from '../ward/edits/example';

const view = new PeriodView(example, 'first');
const block = (rows: number, days: number, row = 0, day = 0) => ({ row, day, rows, days });

function afterPasting(text: string, selected = block(1, 1), onto = view) {
  const paste = pasteOf(onto, selected, text);
  const ward = assignShifts(onto.ward, paste.assignments);
  return copiedText(new PeriodView(ward, 'first'), paste.block);
}

it("takes a spreadsheet's text in any case, with quotes, blanks and short rows", () => {
  expect(afterPasting(' e \t"L"\tOff\r\nn+st\r\n')).toBe('E\tL\t\r\nN+ST\t\t\r\n');
});

it('keeps a last row that is one day off', () => {
  expect(afterPasting('E\r\n\r\n')).toBe('E\r\n\r\n');
  expect(afterPasting('\r\n')).toBe('\r\n');
});

it('repeats to fill a selection that is a whole multiple, and otherwise pastes once', () => {
  expect(afterPasting('E\tL', block(2, 4))).toBe('E\tL\tE\tL\r\nE\tL\tE\tL\r\n');
  expect(afterPasting('E\tL', block(2, 3))).toBe('E\tL\r\n');
});

it('never reads an unknown code as a day off', () => {
  expect(() => afterPasting('E\nQ')).toThrow('"Q" (for Helen Whitlock on Mon 1 Mar)');
});

it('refuses what does not fit', () => {
  expect(() => afterPasting('E\tL', block(1, 1, 0, 27))).toThrow(
    'no room here for 1 row of 2 days',
  );
});

it('copies booked leave, and does not enter it twice when it is pasted back', () => {
  const whole = block(25, 28);
  const text = copiedText(view, whole);
  expect(text).toContain('AL\tAL');
  expect(assignShifts(example, pasteOf(view, whole, text).assignments)).toBe(example);
});

it('gives a spreadsheet no formula, and reads such a code back', () => {
  const shifts = example.shifts.with(0, { ...example.shifts[0], code: '=A1' });
  const odd = new PeriodView({ ...example, shifts }, 'first');
  const copied = afterPasting('=A1', block(1, 1), odd);
  expect(copied).toBe(`"'=A1"\r\n`);
  expect(afterPasting(copied, block(1, 1), odd)).toBe(copied);
});
