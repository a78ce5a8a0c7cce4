import type { Report, Violation } from '../../rules/check';
import { countOf } from '../../rules/words';
import { PRIORITIES } from '../../ward/ward';
import { PRIORITY_NAMES } from '../parts/words';

export interface ProblemGroup {
  readonly title: string;
  readonly count: number;
  readonly isSerious: boolean;
  readonly violations: readonly Violation[];
}

const byDay = (a: Violation, b: Violation): number => (a.days[0] ?? -1) - (b.days[0] ?? -1);

/** The most serious first, and each in order of date. */
export function problemGroups(report: Report): ProblemGroup[] {
  const open = report.violations.filter(({ open }) => open).sort(byDay);
  const [must, ...soft] = PRIORITIES.map((priority) => {
    const violations = report.violations
      .filter((violation) => !violation.open && violation.priority === priority)
      .sort(byDay);
    const isSerious = priority === 'must';
    const title = isSerious ? 'Must rules broken' : `${PRIORITY_NAMES[priority]} priority, not met`;
    return { title, count: violations.length, isSerious, violations };
  });
  const openShifts = { title: 'Open shifts', count: report.openShifts, isSerious: true };
  return [must, { ...openShifts, violations: open }, ...soft].filter(({ count }) => count > 0);
}

export function headlineOf({ violations, openShifts }: Report): string {
  const broken = violations.filter(({ priority, open }) => priority === 'must' && !open).length;
  const cover = openShifts === 0 ? 'No open shifts' : countOf(openShifts, 'open shift');
  const rules =
    broken === 0 ? 'No Must rule broken' : `Must rules broken in ${countOf(broken, 'place')}`;
  return `${cover}. ${rules}.`;
}

export function costInWords({ cost }: Report): string {
  return `${cost.toLocaleString('en')} (lower is better)`;
}
