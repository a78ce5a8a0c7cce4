import { Temporal } from 'temporal-polyfill';
import type { IsoDate } from '../../ward/ward';

export function today(): IsoDate {
  return Temporal.Now.plainDateISO().toString();
}

export function localTimeZone(): string {
  return Temporal.Now.timeZoneId();
}
