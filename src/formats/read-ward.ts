import { periodById } from '../ward/roster';
import type { Period, Ward } from '../ward/ward';
import { assignmentsFromWard, withAssignments, type ReadAssignment } from './assignments';
import type { InputFile } from './decode';
import { InputError } from './input-error';
import { inrc2Ward } from './inrc2/instance';
import { joinWeekSolutions } from './inrc2/solution';
import { recognise, type Recognised } from './recognise';

function fault({ name }: Recognised, cause: string): InputError {
  return new InputError(name, undefined, cause);
}

/** The period that is meant when none is named. A benchmark's is always its last. */
export function lastPeriodOf(ward: Ward): Period {
  return ward.periods[ward.periods.length - 1];
}

function instanceFrom(files: readonly Recognised[]): Ward {
  const [first, second] = files;
  if (first.type === 'ward' && !second) return first.ward;
  const [scenario, ...scenarios] = files.filter((file) => file.type === 'scenario');
  const [history, ...histories] = files.filter((file) => file.type === 'history');
  if (files.some(({ type }) => type === 'ward'))
    throw fault(second, `It cannot be opened together with ${first.name}. Open one at a time.`);
  if (!scenario || !history) {
    const missing = scenario ? 'history' : 'scenario';
    throw fault(
      first,
      `An INRC-II instance is a scenario, a history and a file for each week, given together. The ${missing} is missing.`,
    );
  }
  const [extra] = [...scenarios, ...histories];
  if (extra) throw fault(extra, `An INRC-II instance has only one ${extra.type}.`);
  return inrc2Ward(
    scenario,
    history,
    files.filter((file) => file.type === 'week'),
  );
}

function assignmentsFrom(
  files: readonly Recognised[],
  ward: Ward,
  period: Period,
): ReadAssignment[] {
  const [first, second] = files;
  if (files.every((file) => file.type === 'solution')) {
    if (ward.benchmark?.family !== 'inrc2')
      throw fault(
        first,
        `This is an INRC-II solution, but ${ward.name} is not an INRC-II instance.`,
      );
    return joinWeekSolutions(files, ward.benchmark, period);
  }
  if (second) throw fault(second, `${first.name} is given as the roster too. Give only one.`);
  if (first.type === 'roster') return first.read(ward, period);
  if (first.type === 'ward') return assignmentsFromWard(first.ward, period, first.name);
  throw fault(first, `This is an INRC-II ${first.type} file, not a roster.`);
}

/** Replaces a period's roster with the one in a solution file, a ward file or a file for each week. */
export function withRosterFiles(ward: Ward, periodId: string, files: readonly InputFile[]): Ward {
  const period = periodById(ward, periodId);
  return withAssignments(ward, period, assignmentsFrom(files.map(recognise), ward, period));
}

/**
 * One ward from one or more files: a ward file or an instance, with its solution if there is one.
 * INRC-II weeks are taken in the order given. Throws `InputError`.
 */
export function readWardFiles(files: readonly InputFile[]): Ward {
  const recognised = files.map(recognise);
  const solutions = recognised.filter(({ type }) => type === 'roster' || type === 'solution');
  const others = recognised.filter((file) => !solutions.includes(file));
  if (others.length === 0)
    throw fault(solutions[0], 'This is only a solution. Open it together with its instance.');
  const ward = instanceFrom(others);
  if (solutions.length === 0) return ward;
  const period = lastPeriodOf(ward);
  return withAssignments(ward, period, assignmentsFrom(solutions, ward, period));
}

export function readWard(bytes: Uint8Array, fileName: string): Ward {
  return readWardFiles([{ name: fileName, bytes }]);
}
