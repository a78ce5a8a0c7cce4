import type { Report } from '../../rules/check';
import type { Absence } from '../../ward/edits/absences';
import type { Cell, IsoDate, PersonId, Ward } from '../../ward/ward';

/** The days that may change, narrowest first. */
export const WINDOWS = ['absent-days', 'first-to-last', 'to-end', 'whole'] as const;
export type RepairWindow = (typeof WINDOWS)[number];

export interface RepairRequest {
  /** Before the absences, but with any new demand, new starter or pinned wish already in it. */
  readonly ward: Ward;
  readonly periodId: string;
  /** With none, the repair fills open shifts, mends broken Musts and rosters new starters. */
  readonly absences: readonly Absence[];
  /** Today. Earlier days never change, and nearer days cost more. By default, the first absence. */
  readonly from?: IsoDate | undefined;
  /** Days to treat like absent ones: their open shifts are filled too. */
  readonly focus?: readonly IsoDate[] | undefined;
  /** Without it, the window widens as far as it has to. */
  readonly window?: RepairWindow | undefined;
  readonly mostChanges?: number | undefined;
  readonly leaveAlone?: readonly PersonId[] | undefined;
  /** Sets aside every rule that is not a Must. */
  readonly emergency?: boolean | undefined;
  /** Missed shifts are not credited, so the rules on hours and shifts ask for them back. */
  readonly makeUpHours?: boolean | undefined;
  /** How often each person has lately been called in on a day off. */
  readonly recentCallIns?: Readonly<Record<PersonId, number>> | undefined;
  readonly seconds: number;
  /** Counted work in place of `seconds`, for a run that repeats exactly. */
  readonly work?: number | undefined;
}

export interface Change {
  readonly personId: PersonId;
  readonly day: number;
  readonly from: Cell;
  readonly to: Cell;
}

export interface RepairOption {
  /** With the absences recorded and the changes made. Accepting the option is taking this ward. */
  readonly ward: Ward;
  readonly report: Report;
  /** Leaves out the absences themselves, and changes of skill alone. */
  readonly changes: readonly Change[];
  /** Those who keep their shift but work it as another skill. */
  readonly skillChanges: readonly Change[];
  /** The narrowest window that holds the changes. */
  readonly window: RepairWindow;
  readonly isFewest: boolean;
  /** Nothing allowed leaves fewer shifts open, or as few with fewer changes. */
  readonly fewestProven: boolean;
  readonly isBestQuality: boolean;
  /** Nobody is called: what the absence leaves is left open, or booked with an agency. */
  readonly leavesOpen: boolean;
}

export interface RepairResult {
  /** Up to five, best first. */
  readonly options: readonly RepairOption[];
  readonly firstOptionSeconds: number | null;
  readonly notices: readonly string[];
}
