import type { Ward } from '../../ward/ward';

const MOST_STEPS = 200;

interface Step {
  /** Completes "Undo …". */
  readonly label: string;
  /** The ward on the far side of the step. */
  readonly ward: Ward;
}

/** Wards share whatever an edit left alone, so keeping whole ones costs little. */
export interface History {
  readonly past: readonly Step[];
  readonly present: Ward;
  readonly future: readonly Step[];
}

export function startHistory(ward: Ward): History {
  return { past: [], present: ward, future: [] };
}

export function recorded({ past, present }: History, label: string, ward: Ward): History {
  return {
    past: [...past, { label, ward: present }].slice(-MOST_STEPS),
    present: ward,
    future: [],
  };
}

export function undone(history: History): History {
  const step = history.past.at(-1);
  if (!step) return history;
  const future = [...history.future, { ...step, ward: history.present }];
  return { past: history.past.slice(0, -1), present: step.ward, future };
}

export function redone(history: History): History {
  const step = history.future.at(-1);
  if (!step) return history;
  const past = [...history.past, { ...step, ward: history.present }];
  return { past, present: step.ward, future: history.future.slice(0, -1) };
}
