import type { Ward } from '../ward/ward';
import { SaveConflict, type WardStore } from './ward-store';

/** Lets the edit be drawn first, and gathers a burst of keys into one write. */
const DELAY_MS = 60;

export type SaveStatus =
  | { readonly state: 'saved' | 'saving' }
  | { readonly state: 'failed' | 'conflict'; readonly cause: string };

function failureOf(error: unknown): SaveStatus {
  if (error instanceof SaveConflict) return { state: 'conflict', cause: error.message };
  const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
  return {
    state: 'failed',
    cause: isFull ? "This browser's storage is full." : 'This browser refused to store it.',
  };
}

/** Keeps one ward's latest state in the store, one write at a time. */
export class Autosave {
  private unsaved: Ward | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private hasFailed = false;
  private writes = Promise.resolve(true);

  constructor(
    private readonly store: Pick<WardStore, 'save'>,
    private revision: number,
    private readonly onStatus: (status: SaveStatus) => void,
  ) {}

  schedule(ward: Ward): void {
    this.unsaved = ward;
    // A failure stays on show until a write succeeds.
    if (!this.hasFailed) this.onStatus({ state: 'saving' });
    this.timer ??= setTimeout(() => void this.flush(), DELAY_MS);
  }

  /** Writes now, and says whether it worked. After a failure, this tries again. */
  flush(): Promise<boolean> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return (this.writes = this.writes.then(() => this.write()));
  }

  private async write(): Promise<boolean> {
    const ward = this.unsaved;
    if (!ward) return true;
    try {
      this.revision = await this.store.save({ ward, revision: this.revision });
      if (this.unsaved === ward) this.unsaved = undefined;
      this.hasFailed = false;
      this.onStatus({ state: this.unsaved ? 'saving' : 'saved' });
    } catch (error) {
      this.hasFailed = true;
      this.onStatus(failureOf(error));
    }
    return !this.hasFailed;
  }
}
