import { Temporal } from 'temporal-polyfill';
import type { Moment } from './records';
import type { IsoDate } from './ward';

export function today(): IsoDate {
  return Temporal.Now.plainDateISO().toString();
}

export function now(): Moment {
  return Temporal.Now.plainDateTimeISO().toString({ smallestUnit: 'minute' });
}

export function localTimeZone(): string {
  return Temporal.Now.timeZoneId();
}
