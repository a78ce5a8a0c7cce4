import type { ReadAssignment } from '../assignments';
import type { Place } from '../input-error';

/** The four kinds of INRC-II file (Ceschia et al., 2015), whether they came as text or as JSON. */
export type Inrc2File = Scenario | History | Week | WeekSolution;

export interface Range {
  readonly min: number;
  readonly max: number;
}

interface Placed {
  readonly place: Place;
}

export interface Scenario extends Placed {
  readonly type: 'scenario';
  readonly source: string;
  readonly id: string;
  readonly weeks: number;
  readonly skills: readonly (Placed & { readonly id: string })[];
  readonly shifts: readonly (Placed & { readonly id: string; readonly run: Range })[];
  readonly successions: readonly (Placed & {
    readonly after: string;
    readonly banned: readonly string[];
  })[];
  readonly contracts: readonly ContractTerms[];
  readonly nurses: readonly (Placed & {
    readonly id: string;
    readonly contract: string;
    readonly skills: readonly string[];
  })[];
}

export interface ContractTerms extends Placed {
  readonly id: string;
  readonly total: Range;
  readonly workRun: Range;
  readonly offRun: Range;
  readonly mostWeekends: number;
  readonly wholeWeekends: boolean;
}

export interface History extends Placed {
  readonly type: 'history';
  readonly scenario: string;
  readonly week: number;
  readonly nurses: readonly NurseHistory[];
}

export interface NurseHistory extends Placed {
  readonly nurse: string;
  readonly shifts: number;
  readonly weekends: number;
  /** `None` after a day off. */
  readonly lastShift: string;
  readonly shiftRun: number;
  readonly workRun: number;
  readonly offRun: number;
}

export interface Week extends Placed {
  readonly type: 'week';
  readonly scenario: string;
  readonly requirements: readonly (Placed & {
    readonly shift: string;
    readonly skill: string;
    readonly days: readonly { readonly minimum: number; readonly optimal: number }[];
  })[];
  /** The shift is `Any` for a whole day. */
  readonly requests: readonly (Placed & {
    readonly nurse: string;
    readonly shift: string;
    readonly day: number;
  })[];
}

export interface WeekSolution extends Placed {
  readonly type: 'solution';
  readonly scenario: string;
  readonly week: number;
  /** Days count from the week's Monday. */
  readonly assignments: readonly ReadAssignment[];
}

export const WEIGHTS = {
  optimalCover: 30,
  shiftRun: 15,
  workRun: 30,
  offRun: 30,
  request: 10,
  wholeWeekend: 30,
  total: 20,
  weekends: 30,
} as const;
