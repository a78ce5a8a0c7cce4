import { availabilityOf, BEST_SCORE, seniorityOf, type Score, type Seniority } from '../seniority';
import type { IsoDate, PersonId, Request, ShiftId, Strength, Ward } from '../ward';
import { newId, RefusedEdit } from './items';

function changed(ward: Ward, change: (seniority: Seniority) => Partial<Seniority>): Ward {
  const seniority = seniorityOf(ward);
  return { ...ward, seniority: { ...seniority, ...change(seniority) } };
}

/** They join as the most junior, in the last tier. */
export function addToRanking(ward: Ward, personId: PersonId): Ward {
  return changed(ward, ({ ranks, tiers }) => ({
    ranks: [
      ...ranks.filter((rank) => rank.personId !== personId),
      { personId, tier: tiers.length - 1 },
    ],
  }));
}

export function removeFromRanking(ward: Ward, personId: PersonId): Ward {
  return changed(ward, ({ ranks }) => ({
    ranks: ranks.filter((rank) => rank.personId !== personId),
  }));
}

/** Tiers follow rank, so they stay where they are and the two people exchange them. */
export function swapRanks(ward: Ward, place: number, other: number): Ward {
  return changed(ward, ({ ranks }) => ({
    ranks: ranks
      .with(place, { ...ranks[place], personId: ranks[other].personId })
      .with(other, { ...ranks[other], personId: ranks[place].personId }),
  }));
}

export function setTier(ward: Ward, personId: PersonId, tier: number): Ward {
  return changed(ward, ({ ranks }) => ({
    ranks: ranks.map((rank) => (rank.personId === personId ? { personId, tier } : rank)),
  }));
}

/** People in a tier that goes move to the last one left. */
export function setEntitlements(ward: Ward, tiers: readonly number[]): Ward {
  if (tiers.length === 0) throw new RefusedEdit('There must be at least one tier.');
  return changed(ward, ({ ranks }) => ({
    tiers,
    ranks: ranks.map((rank) => ({ ...rank, tier: Math.min(rank.tier, tiers.length - 1) })),
  }));
}

export interface Offer {
  readonly date: IsoDate;
  readonly shiftId: ShiftId;
  readonly score: Score;
}

/** By score. A third choice weighs twice a second, as it does in an allocation. */
const STRENGTHS: readonly Strength[] = [
  { priority: 'must' },
  { priority: 'medium', weight: 400 },
  { priority: 'low' },
];

/** Rewrites the person's requests against work on those dates. A day scored alike needs only one. */
export function setAvailability(ward: Ward, personId: PersonId, offers: readonly Offer[]): Ward {
  const scoreOf = availabilityOf(ward);
  const shiftIds = ward.shifts.filter(({ kind }) => kind === 'work').map(({ id }) => id);
  const dates = new Set(offers.map(({ date }) => date));
  const kept = ward.requests.filter(
    (request) =>
      request.personId !== personId ||
      request.wish === 'for' ||
      !dates.has(request.date) ||
      (request.shiftId !== undefined && !shiftIds.includes(request.shiftId)),
  );
  const added = [...dates].flatMap((date): Request[] => {
    const scored = shiftIds.map((shiftId) => ({
      about: { shiftId },
      score:
        offers.find((offer) => offer.date === date && offer.shiftId === shiftId)?.score ??
        scoreOf(personId, date, shiftId),
    }));
    const isAlike = scored.every(({ score }) => score === scored[0].score);
    return (isAlike ? [{ about: {}, score: scored[0].score }] : scored)
      .filter(({ score }) => score < BEST_SCORE)
      .map(({ about, score }) => ({
        id: newId(),
        personId,
        date,
        wish: 'against',
        ...about,
        ...STRENGTHS[score],
      }));
  });
  return { ...ward, requests: [...kept, ...added] };
}
