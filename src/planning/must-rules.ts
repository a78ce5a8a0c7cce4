import { kindNamed } from '../rules/rule-kinds';
import type { Rule, Ward } from '../ward/ward';

const MINIMUM_COVER: Rule = {
  id: 'minimum cover',
  kind: 'cover',
  scope: { type: 'ward' },
  priority: 'must',
  params: { level: 'minimum' },
};

export function mustRulesOf({ rules }: Ward): Rule[] {
  return rules.filter(({ priority, paused }) => priority === 'must' && !paused);
}

/** Those that decide which rosters are possible: the Musts, and any that offers further cells. */
export function limitingRulesOf({ rules }: Ward): Rule[] {
  return rules.filter(({ priority, kind }) => priority === 'must' || kindNamed(kind).offers);
}

/** The ward's Musts, and its minimum cover as one of them, whatever priority that had. */
export function mustsAndCover(ward: Ward): Ward {
  const others = mustRulesOf(ward).filter(
    ({ kind, params }) => kind !== 'cover' || params.level !== 'minimum',
  );
  return { ...ward, rules: [MINIMUM_COVER, ...others] };
}
