import { expect } from 'vitest';
import { checkPeriod } from '../../src/rules/check';
import { compilePeriod } from '../../src/rules/compile';
import { sentenceOf } from '../../src/rules/sentence';
import { faultOf } from '../../src/rules/validate';
import { evaluate } from '../../src/solver/evaluate';
import { PeriodView } from '../../src/ward/period-view';
import type { Rule } from '../../src/ward/ward';
import { tinyWard } from '../support/tiny-ward';

type Setting = string | Parameters<typeof tinyWard>[0];

/** One rule in the tiny ward, applied to Ann alone unless told otherwise. A string is her row. */
export function ruleCase(kind: string, params: Rule['params'], rest: Partial<Rule> = {}) {
  const rule: Rule = {
    id: 'rule',
    kind,
    params,
    priority: 'must',
    scope: { type: 'people', ids: ['ann'] },
    ...rest,
  };

  function report(setting: Setting) {
    const ward = tinyWard({
      ...(typeof setting === 'string' ? { ann: setting } : setting),
      rules: [rule],
    });
    expect(faultOf(ward, rule)).toBeUndefined();
    const view = new PeriodView(ward, 'now');
    const checked = checkPeriod(view);
    // Every example also holds the compiled rule to the checked one.
    const { problem, current } = compilePeriod(view);
    expect(evaluate(problem, current)).toBe(checked.objective);
    return checked;
  }

  return {
    report,
    amounts: (setting: Setting) => report(setting).violations.map(({ amount }) => amount),
    messages: (setting: Setting) => report(setting).violations.map(({ message }) => message),
    marks: (setting: Setting) => report(setting).violations.map(({ days }) => days),
    sentence: sentenceOf(tinyWard(), rule),
  };
}
