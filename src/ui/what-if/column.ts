import type { PeriodView } from '../../ward/period-view';
import type { Scenario } from '../../ward/records';

/** One of the rosters that are compared. The first is the ward's own, which has no scenario. */
export interface Column {
  readonly id: string;
  readonly name: string;
  readonly view: PeriodView;
  readonly scenario?: Scenario;
}
