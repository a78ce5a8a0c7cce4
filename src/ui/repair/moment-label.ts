import { dateLabel } from '../../ward/calendar';
import type { Moment } from '../../ward/records';

/** As `Mon 1 Mar, 06:30`. */
export function momentLabel(at: Moment): string {
  return `${dateLabel(at.slice(0, 10))}, ${at.slice(11)}`;
}
