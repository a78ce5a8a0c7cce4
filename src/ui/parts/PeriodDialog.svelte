<script lang="ts">
  import { untrack } from 'svelte';
  import { putPeriod, usualPeriodName } from '../../ward/edits/periods';
  import type { Period } from '../../ward/ward';
  import type { Editor } from '../state/editor.svelte';
  import Dialog from './Dialog.svelte';
  import PeriodFields from './PeriodFields.svelte';

  const { editor, period, onclose }: { editor: Editor; period: Period; onclose: () => void } =
    $props();

  const isNew = untrack(() => !editor.ward.periods.includes(period));
  const draft = $state(untrack(() => ({ ...period, name: isNew ? '' : period.name })));

  function save(): string | undefined {
    const name = draft.name.trim() || usualPeriodName(draft.start, draft.days);
    const refusal = editor.attempt(`${isNew ? 'add' : 'change'} ${name}`, (ward) =>
      putPeriod(ward, { ...draft, name }),
    );
    if (refusal === undefined) editor.showPeriod(period.id);
    return refusal;
  }
</script>

<Dialog
  title={isNew ? 'New period' : 'Change period'}
  action={isNew ? 'Add period' : 'Save period'}
  onsubmit={save}
  {onclose}
>
  <PeriodFields bind:start={draft.start} bind:days={draft.days} />
  <label class="field">
    <span>Name</span>
    <input
      type="text"
      placeholder="Leave empty to name it after its month"
      bind:value={draft.name}
    />
  </label>
  <p class="muted">
    {#if isNew}
      When a period starts the day after another ends, rest and days in a row carry over.
    {:else}
      Shifts, requests and leave stay on their own dates.
    {/if}
  </p>
</Dialog>
