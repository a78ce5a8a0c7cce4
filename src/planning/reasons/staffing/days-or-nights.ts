/** At each number of nights, the most day shifts that can go with it; -Infinity if none can. */
export type Frontier = readonly number[];

export interface GradeWeek {
  /** Those of this grade who are not of a higher one. */
  readonly people: readonly Frontier[];
  /** The shifts that need this grade or a higher one. */
  readonly days: number;
  readonly nights: number;
}

/** Nights beyond `most` are of no more use, and are counted there. */
function combined(a: Frontier, b: Frontier, most: number): number[] {
  const sums = new Array<number>(Math.min(most, a.length + b.length - 2) + 1).fill(-Infinity);
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) {
      const nights = Math.min(most, i + j);
      sums[nights] = Math.max(sums[nights], a[i] + b[j]);
    }
  }
  return sums;
}

/**
 * The fewest bank shifts that let a week pass the knapsack test of Goodman, Dowsland and Thompson
 * (2009), given the grades from the highest down. A bank shift counts at every grade.
 */
export function leastBankShifts(grades: readonly GradeWeek[]): number {
  const mostNights = Math.max(0, ...grades.map(({ nights }) => nights));
  const frontiers = grades.map(({ people }) =>
    people.reduce((all, one) => combined(all, one, mostNights), [0]),
  );
  const passes = (bankDays: number, bankNights: number): boolean =>
    grades
      .reduce<Frontier>(
        (above, grade, index) =>
          combined(above, frontiers[index], mostNights).map((days, nights) =>
            days + bankDays >= grade.days && nights + bankNights >= grade.nights ? days : -Infinity,
          ),
        [0],
      )
      .some((days) => days >= 0);
  if (passes(0, 0)) return 0;

  let bankDays = Math.max(...grades.map(({ days }) => days));
  let least = bankDays + mostNights;
  for (let bankNights = 0; bankNights <= mostNights && bankNights < least; bankNights++) {
    if (!passes(bankDays, bankNights)) continue;
    while (bankDays > 0 && passes(bankDays - 1, bankNights)) bankDays--;
    least = Math.min(least, bankDays + bankNights);
  }
  return least;
}
