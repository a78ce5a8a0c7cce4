import { PeriodView } from '../../ward/period-view';
import { byHeading, openVacancy, whoCanTake, type Obstacle } from '../cover/who-can-take';
import type { RepairRequest } from '../repair/repair-job';
import type { OptionSummary } from './option-summary';

/** Each takes a check of every person, and the first few tell the story. */
const MOST_EXPLAINED = 6;

export interface OpenShift {
  /** As `Early (Registered nurse) on Mon 1 Mar`. */
  readonly name: string;
  readonly reasons: readonly (readonly [heading: string, obstacles: readonly Obstacle[]])[];
}

/** For the shifts that an option leaves open, what stops each person from taking them. */
export function whyOpen(request: RepairRequest, { option, open }: OptionSummary): OpenShift[] {
  const view = new PeriodView(option.ward, request.periodId);
  const vacancies = open.slice(0, MOST_EXPLAINED).flatMap((gap) => openVacancy(view, gap) ?? []);
  return vacancies.map((vacancy) => {
    const { can, cannot } = whoCanTake(view, vacancy);
    const spared = can.map(({ person }): Obstacle => {
      const [heading, cause] = request.leaveAlone?.includes(person.id)
        ? ['Said no, or left alone', 'is not to be asked']
        : option.changes.length >= (request.mostChanges ?? Infinity)
          ? ['Over the cap on changes', 'could take it with one more change']
          : ['Outside this repair', 'could take it, in a repair of that day'];
      return { person, heading, reason: `${person.name} ${cause}.` };
    });
    return {
      name: `${vacancy.name} on ${view.label(vacancy.day)}`,
      reasons: [...byHeading(spared), ...byHeading(cannot)],
    };
  });
}
