import { contractHours } from './kinds/contract-hours';
import { cover } from './kinds/cover';
import { hours } from './kinds/hours';
import { pattern } from './kinds/pattern';
import { requests } from './kinds/requests';
import { rest } from './kinds/rest';
import { runLength } from './kinds/run-length';
import { sameShiftWeekend } from './kinds/same-shift-weekend';
import { shiftCount } from './kinds/shift-count';
import { shiftSkill } from './kinds/shift-skill';
import { skills } from './kinds/skills';
import { succession } from './kinds/succession';
import { weekendCount } from './kinds/weekend-count';
import { weekendRun } from './kinds/weekend-run';
import { wholeWeekend } from './kinds/whole-weekend';
import type { RuleKind } from './rule-kind';

/** Every kind that a ward can use, in the order that the app offers them. */
export const RULE_KINDS: readonly RuleKind[] = [
  rest,
  succession,
  runLength,
  contractHours,
  hours,
  shiftCount,
  weekendCount,
  weekendRun,
  wholeWeekend,
  sameShiftWeekend,
  pattern,
  skills,
  shiftSkill,
  cover,
  requests,
];

export function kindNamed(name: string): RuleKind {
  const found = RULE_KINDS.find(({ kind }) => kind === name);
  if (!found) throw new Error(`There is no rule kind "${name}".`);
  return found;
}
