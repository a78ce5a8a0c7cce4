import type { PeriodView, PersonView } from '../ward/period-view';
import type { Rule, Strength, Ward } from '../ward/ward';
import type { Fields } from './fields';
import type { Primitives } from './primitives';

/** One rule of the ward, applied to one period. */
export interface Applied<Params> {
  readonly params: Params;
  readonly view: PeriodView;
  /** Those in the rule's scope. */
  readonly people: readonly PersonView[];
  readonly rule: Rule;
  /** The cost of one unit of breach. */
  readonly price: number;
}

/** One place where a roster breaks a rule. */
export interface Breach {
  readonly person?: PersonView;
  /** The days to mark. Any before the period are dropped. */
  readonly days: readonly number[];
  /** Units of breach, each charged the rule's price. */
  readonly amount: number;
  readonly message: string;
  /** Replaces the rule's own, for a request or a need that has one. */
  readonly strength?: Strength;
  /** The demand line, for a breach of cover. */
  readonly lineId?: string;
  /** The line is below its minimum. */
  readonly open?: boolean;
}

export interface RuleKind<Params = Rule['params']> {
  /** The name in ward files. */
  readonly kind: string;
  readonly title: string;
  readonly fields: Fields<Params>;
  /** A sensible start for a new rule's form. */
  example(ward: Ward): Params;
  /** What is wrong with parameters that are each valid alone. */
  fault?(params: Params): string | undefined;
  /** The rule is about the ward as a whole: it has no scope, and this is its sentence's subject. */
  readonly wardSubject?: string;
  /** Breaches are measured in minutes, so priorities weigh less for each. */
  readonly inMinutes?: boolean;
  /** Completes "Everyone must …". */
  phrase(params: Params, ward: Ward): string;
  /** Slow and obvious. It defines the rule. */
  check(applied: Applied<Params>): Iterable<Breach>;
  /** Emits primitives whose cost equals that of `check` on every roster. */
  compile(applied: Applied<Params>, emit: Primitives): void;
}

/** Forgets the parameters' type, so that kinds can share a list. Files are checked by `fields`. */
export function defineRuleKind<Params>(kind: RuleKind<Params>): RuleKind {
  return kind as unknown as RuleKind;
}
