import type { Request, Ward } from '../../ward/ward';
import { wishName } from '../parts/words';

type Wish = Pick<Request, 'wish' | 'shiftId'>;

/** A wish as one value, for a select. */
export function wishKey({ wish, shiftId }: Wish): string {
  return JSON.stringify([wish, shiftId ?? null]);
}

export function wishOf(key: string): Wish {
  const [wish, shiftId] = JSON.parse(key) as [Wish['wish'], string | null];
  return { wish, shiftId: shiftId ?? undefined };
}

export function wishOptions(ward: Ward): [string, string][] {
  const wishes: Wish[] = [
    { wish: 'against' },
    { wish: 'for' },
    ...(['for', 'against'] as const).flatMap((wish) =>
      ward.shifts.map(({ id }) => ({ wish, shiftId: id })),
    ),
  ];
  return wishes.map((wish) => [wishKey(wish), wishName(ward, wish)]);
}
