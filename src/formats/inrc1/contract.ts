import { MOST_WEIGHT } from '../../rules/price';
import type { Weekend } from '../../rules/weekends';
import type { Person, Rule, Strength } from '../../ward/ward';
import { bindingLimits, weighted, type RuleBook } from '../benchmark-ward';
import { quoted } from '../input-error';
import { wholeNumber } from '../values';
import type { XmlElement } from '../xml';
import { restAfterNightPatterns } from './patterns';

/** What a contract's terms refer to. */
export interface Context {
  readonly days: number;
  readonly shifts: readonly { readonly id: string; readonly skills: readonly string[] }[];
  readonly patterns: ReadonlyMap<
    string,
    { readonly strength: Strength; readonly params: readonly Rule['params'][] }
  >;
}

const WEEKENDS = new Map<string, Weekend>([
  ['SaturdaySunday', 'sat-sun'],
  ['FridaySaturdaySunday', 'fri-sun'],
  ['FridaySaturdaySundayMonday', 'fri-mon'],
  ['SaturdaySundayMonday', 'sat-mon'],
]);

const LIMITED = [
  'NumAssignments',
  'ConsecutiveWorkingDays',
  'ConsecutiveFreeDays',
  'ConsecutiveWorkingWeekends',
] as const;
const TERMS = [
  ...LIMITED.flatMap((term) => [`Min${term}`, `Max${term}`]),
  'Description',
  'SingleAssignmentPerDay',
  'WeekendDefinition',
  'CompleteWeekends',
  'IdenticalShiftTypesDuringWeekend',
  'TwoFreeDaysAfterNightShifts',
  'AlternativeSkillCategory',
  'UnwantedPatterns',
  // The competition's evaluator never scored these two, so no published cost includes them.
  'MaxWorkingWeekendsInFourWeeks',
  'NoNightShiftBeforeFreeWeekend',
];

export function strengthOf(element: XmlElement): Strength {
  return weighted(
    wholeNumber(element.attribute('weight') ?? '1', 'a weight', element, MOST_WEIGHT),
  );
}

function isTrue(text: string, element: XmlElement): boolean {
  if (!/^(true|false|1|0)$/i.test(text))
    throw element.error(`Expected true or false, but found ${quoted(text)}.`);
  return /^(true|1)$/i.test(text);
}

function limitOf(
  contract: XmlElement,
  name: string,
): { value: number; strength: Strength } | undefined {
  const term = contract.optional(name);
  if (!term || !isTrue(term.attribute('on') ?? '1', term)) return undefined;
  return { value: wholeNumber(term.text, 'a limit', term), strength: strengthOf(term) };
}

function weekendOf(contract: XmlElement): Weekend {
  const term = contract.optional('WeekendDefinition');
  if (!term) return 'sat-sun';
  const weekend = WEEKENDS.get(term.text);
  if (!weekend) throw term.error(`There is no weekend ${quoted(term.text)}.`);
  return weekend;
}

function addLimits(
  book: RuleBook,
  contract: XmlElement,
  people: readonly Person[],
  days: number,
): void {
  const work = { type: 'work' };
  const rules = {
    NumAssignments: ['shift-count', { of: work, per: 'period' }, 0, days],
    ConsecutiveWorkingDays: ['run-length', { of: work, closedEnds: true }, 1, days],
    ConsecutiveFreeDays: ['run-length', { of: { type: 'off' }, closedEnds: true }, 1, days],
    ConsecutiveWorkingWeekends: [
      'weekend-run',
      { weekend: weekendOf(contract), closedEnds: true },
      1,
      Math.ceil(days / 7),
    ],
  } as const;
  for (const term of LIMITED) {
    const [kind, params, lowest, highest] = rules[term];
    const [min, max] = [limitOf(contract, `Min${term}`), limitOf(contract, `Max${term}`)];
    const sides =
      min?.strength.weight === max?.strength.weight
        ? [{ min: min?.value, max: max?.value, strength: min?.strength }]
        : [
            { min: min?.value, strength: min?.strength },
            { max: max?.value, strength: max?.strength },
          ];
    for (const { strength, ...limits } of sides) {
      if (strength)
        book.addLimits(kind, params, bindingLimits(limits, lowest, highest), strength, people);
    }
  }
}

/** Adds the rules of one `<Contract>` for the people who are on it. */
export function addContractRules(
  book: RuleBook,
  contract: XmlElement,
  people: readonly Person[],
  context: Context,
): void {
  addLimits(book, contract.allowOnly(TERMS), people, context.days);
  const weekend = weekendOf(contract);
  const addIf = (name: string, kind: string, params: Rule['params'], to = people): void => {
    const term = contract.optional(name);
    if (term && isTrue(term.text, term)) book.add(kind, params, strengthOf(term), to);
  };
  addIf('CompleteWeekends', 'whole-weekend', { weekend });
  addIf('IdenticalShiftTypesDuringWeekend', 'same-shift-weekend', { weekend, daysOffDiffer: true });
  for (const params of restAfterNightPatterns(context.shifts.map(({ id }) => id)))
    addIf('TwoFreeDaysAfterNightShifts', 'pattern', params);
  for (const { id, skills } of context.shifts) {
    if (people.some(({ skillIds }) => skills.some((skill) => !skillIds.includes(skill))))
      addIf('AlternativeSkillCategory', 'shift-skill', { shifts: [id], skills });
  }
  for (const mention of contract.all('UnwantedPatterns', 'Pattern')) {
    const pattern = context.patterns.get(mention.text);
    if (!pattern) throw mention.error(`There is no pattern ${quoted(mention.text)}.`);
    for (const params of pattern.params) book.add('pattern', params, pattern.strength, people);
  }
}
