import { InputError } from '../../formats/input-error';
import { parseWard } from '../../formats/ward-file';
import { checkPeriod } from '../../rules/check';
import { Autosave, type SaveStatus } from '../../storage/autosave';
import type { StoredWard, WardStore } from '../../storage/ward-store';
import { RefusedEdit, type Edit } from '../../ward/edits/items';
import { PeriodView } from '../../ward/period-view';
import type { Ward } from '../../ward/ward';
import { recorded, redone, startHistory, undone, type History } from './history';
import { removalNotice } from './removal-notice';
import { Solving } from './solving.svelte';
import { toast } from './toast.svelte';

/**
 * What is stored must open again, so an edit is held to the limits of a ward file.
 * Cells and pins are left out: their edits take no free input, and must be quick.
 */
function checkReadable(before: Ward, after: Ward): void {
  const parts = Object.keys(after) as (keyof Ward)[];
  if (parts.every((part) => part === 'roster' || part === 'pins' || after[part] === before[part]))
    return;
  parseWard({ ...after, roster: {}, pins: {} }, 'That change');
}

/** One open ward: its undo history, its saving, and the period on show. */
export class Editor {
  private history: History;
  private chosenPeriodId = $state<string>();
  readonly autosave: Autosave;
  readonly solving: Solving = new Solving(this);
  saveStatus = $state.raw<SaveStatus>({ state: 'saved' });

  readonly ward = $derived.by(() => this.history.present);
  readonly undoLabel = $derived.by(() => this.history.past.at(-1)?.label);
  readonly redoLabel = $derived.by(() => this.history.future.at(-1)?.label);
  readonly period = $derived(
    this.ward.periods.find(({ id }) => id === this.chosenPeriodId) ?? this.ward.periods.at(-1)!,
  );
  readonly view = $derived(new PeriodView(this.ward, this.period.id));
  readonly report = $derived(this.solving.current?.report ?? checkPeriod(this.view));

  constructor(store: Pick<WardStore, 'save'>, { ward, revision }: StoredWard) {
    this.history = $state.raw(startHistory(ward));
    this.autosave = new Autosave(store, revision, (status) => (this.saveStatus = status));
    if (revision === 0) this.autosave.schedule(ward);
  }

  showPeriod(periodId: string | undefined): void {
    if (periodId !== this.period.id) this.solving.abandon();
    this.chosenPeriodId = periodId;
  }

  /** Makes one undo step, or gives the reason why not. */
  attempt(label: string, edit: Edit): string | undefined {
    try {
      const ward = edit(this.ward);
      checkReadable(this.ward, ward);
      toast.dismiss();
      if (ward !== this.ward) this.goTo(recorded(this.history, label, ward));
      return undefined;
    } catch (error) {
      if (error instanceof RefusedEdit || error instanceof InputError) return error.message;
      throw error;
    }
  }

  /** As `attempt`, but shows a refusal itself. */
  edit(label: string, edit: Edit): boolean {
    const refusal = this.attempt(label, edit);
    if (refusal !== undefined) toast.complain(refusal);
    return refusal === undefined;
  }

  /** Asks no question first. It says afterwards what else went, and offers to undo. */
  remove(name: string, edit: Edit): void {
    const before = this.ward;
    if (!this.edit(`remove ${name}`, edit)) return;
    toast.say(removalNotice(name, before, this.ward), () => this.undo());
  }

  undo(): void {
    if (this.undoLabel === undefined) return;
    toast.say(`Undone: ${this.undoLabel}.`);
    this.goTo(undone(this.history));
  }

  redo(): void {
    if (this.redoLabel === undefined) return;
    toast.say(`Redone: ${this.redoLabel}.`);
    this.goTo(redone(this.history));
  }

  /** A solve's first roster starts an undo step, and each better one takes its place there. */
  takeSolved(ward: Ward, isFirst: boolean): void {
    this.history = isFirst
      ? recorded(this.history, 'make roster', ward)
      : { ...this.history, present: ward };
    this.autosave.schedule(ward);
  }

  private goTo(history: History): void {
    this.solving.abandon();
    this.history = history;
    this.autosave.schedule(history.present);
  }
}
