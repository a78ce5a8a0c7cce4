import type { StoredWard, WardEntry, WardStore } from '../../storage/ward-store';
import { copyOfWard } from '../../ward/edits/details';
import { withItem } from '../../ward/edits/items';
import type { Ward } from '../../ward/ward';
import { Editor } from './editor.svelte';
import { fetchExample, readPickedFiles } from './files';
import { messageOf, toast } from './toast.svelte';

/** The wards in this browser, and which of them is open. */
export class Library {
  editor = $state.raw<Editor>();
  hasStarted = $state(false);
  /** A ward read from a file, waiting for a choice because one with its id is already here. */
  arriving = $state.raw<Ward>();
  private stored = $state.raw<readonly WardEntry[]>([]);
  /** Closed wards that could not be saved stay in memory, so that they can still be reached. */
  stranded = $state.raw<readonly Editor[]>([]);

  private readonly editors = $derived(
    this.editor ? [...this.stranded, this.editor] : this.stranded,
  );
  readonly wards = $derived(
    this.editors.reduce<readonly WardEntry[]>(
      (list, { document }) => withItem(list, document),
      this.stored,
    ),
  );
  readonly hasUnsavedWork = $derived(
    this.editors.some(({ saveStatus }) => saveStatus.state !== 'saved'),
  );

  constructor(private readonly store: WardStore) {}

  async start(): Promise<void> {
    const last = await this.store.lastOpened().catch(() => undefined);
    await this.refresh();
    if (this.stored.length === 0) await this.addExample();
    else await this.openAny(last?.wardId);
    this.editor?.showPeriod(last?.periodId);
    this.hasStarted = true;
  }

  /** Other tabs may have added wards. A store that cannot be read shows up as a failed save. */
  async refresh(): Promise<void> {
    this.stored = await this.store.list().catch(() => this.stored);
  }

  rememberPlace(wardId: string, periodId: string): void {
    // Losing this only means that the next visit opens on another ward.
    this.store.rememberOpened({ wardId, periodId }).catch(() => undefined);
  }

  async flush(): Promise<boolean> {
    const saves = await Promise.all(this.editors.map(({ autosave }) => autosave.flush()));
    return saves.every(Boolean);
  }

  async open(id: string): Promise<boolean> {
    try {
      const editor =
        this.editors.find(({ document }) => document.id === id) ?? (await this.load(id));
      await this.show(editor);
      return true;
    } catch (error) {
      toast.complain(messageOf(error));
      return false;
    }
  }

  async add(ward: Ward): Promise<void> {
    await this.show(this.editorOf({ ward, revision: 0 }));
  }

  async addExample(): Promise<void> {
    try {
      await this.add(await fetchExample());
    } catch (error) {
      toast.complain(`The example ward could not be opened. ${messageOf(error)}`);
    }
  }

  async openFiles(files: readonly File[]): Promise<void> {
    try {
      const ward = await readPickedFiles(files);
      toast.dismiss();
      await this.refresh();
      if (this.wards.some(({ id }) => id === ward.id)) this.arriving = ward;
      else await this.add(ward);
    } catch (error) {
      toast.complain(messageOf(error));
    }
  }

  /** It is an edit of the ward that is here, so it can be undone. */
  async replaceWith(ward: Ward): Promise<void> {
    if (await this.open(ward.id))
      this.editor?.editDocument('replace the ward from a file', () => ward);
  }

  /** Settles a conflict with another tab, and loses the work of neither. */
  async keepAsCopy(editor: Editor): Promise<void> {
    editor.solving.abandon();
    this.editor = this.editorOf({ ward: copyOfWard(editor.document), revision: 0 });
    await this.refresh();
  }

  /** Settles a conflict with another tab in its favour. */
  async discard(editor: Editor): Promise<void> {
    editor.solving.abandon();
    this.editor = undefined;
    await this.refresh();
    await this.openAny(editor.document.id);
  }

  async remove(editor: Editor): Promise<void> {
    const { document: ward } = editor;
    editor.solving.abandon();
    await editor.autosave.flush();
    try {
      await this.store.remove(ward.id);
    } catch (error) {
      toast.complain(`${ward.name} could not be deleted. ${messageOf(error)}`);
      return;
    }
    await this.discard(editor);
    toast.say(`Deleted ${ward.name}.`, () => void this.add(ward));
  }

  /** A damaged ward is reported and left as it is, and the next is tried. */
  private async openAny(preferredId: string | undefined): Promise<void> {
    const wards = this.wards.toSorted((a, b) => +(b.id === preferredId) - +(a.id === preferredId));
    for (const { id } of wards) if (await this.open(id)) return;
  }

  private async load(id: string): Promise<Editor> {
    const stored = await this.store.load(id);
    if (!stored) throw new Error('That ward has been deleted in another tab.');
    return this.editorOf(stored);
  }

  private editorOf(stored: StoredWard): Editor {
    return new Editor(this.store, stored);
  }

  private async show(editor: Editor): Promise<void> {
    const closing = this.editor;
    if (closing === editor) return;
    closing?.solving.abandon();
    const isStranded = closing && !(await closing.autosave.flush());
    const others = this.stranded.filter((other) => other !== editor);
    this.stranded = isStranded ? [...others, closing] : others;
    this.editor = editor;
    await this.refresh();
  }
}
