import { seniorityOf, type Seniority } from '../seniority';
import type { PersonId, Ward } from '../ward';
import { RefusedEdit } from './items';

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
