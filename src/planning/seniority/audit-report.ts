import type { PersonId, ShiftId } from '../../ward/ward';

/** Why someone who was available did not get a shift. B, D, M and W are from Anderson et al. */
export const REASON_CODES = {
  B: 'Back to back: at work that day already, or too little rest',
  M: 'Would go over a maximum of shifts, hours or days in a row',
  W: 'Would break a rule about weekends',
  R: 'Would break another Must rule',
  P: 'The day is pinned, is leave, or is outside the time in post',
  D: 'Demand is met: others hold the shift, or nobody is needed',
  O: 'Open, and could have been given',
} as const;
export type ReasonCode = keyof typeof REASON_CODES;

export const SENIORITY_RULES = {
  '1A': 'While the senior is under entitlement, the junior gets nothing.',
  '1B': 'While the junior is under entitlement, the senior gets no extra.',
  '2': 'Once both have their entitlement, the senior has as many extra as the junior, or one more.',
} as const;
export type SeniorityRule = keyof typeof SENIORITY_RULES;

export interface Standing {
  readonly personId: PersonId;
  readonly name: string;
  /** From 1. */
  readonly rank: number;
  readonly entitlement: number;
  readonly shifts: number;
  /** Shifts less entitlement. */
  readonly difference: number;
}

export interface PairFinding {
  readonly senior: Standing;
  readonly junior: Standing;
  /** The rule that applies to these two, given their numbers. */
  readonly rule: SeniorityRule;
  /** `lapsed`: the numbers break the rule, but no shift could be handed over. */
  readonly verdict: 'kept' | 'lapsed' | 'broken';
  readonly message: string;
}

export interface Unused {
  readonly personId: PersonId;
  readonly day: number;
  readonly shiftId: ShiftId;
  readonly code: ReasonCode;
  readonly detail: string;
}

export interface FortnightAudit {
  readonly days: readonly number[];
  readonly standings: readonly Standing[];
  /** Every two people who could work the same duty. */
  readonly pairs: readonly PairFinding[];
  readonly unused: readonly Unused[];
}

export interface Audit {
  readonly passes: boolean;
  /** Why it fails, in sentences. */
  readonly faults: readonly string[];
  readonly fortnights: readonly FortnightAudit[];
  readonly openShifts: number;
  /** How many of the ranked people's shifts had each score, from 0 to 3. */
  readonly shiftsByScore: readonly number[];
}
