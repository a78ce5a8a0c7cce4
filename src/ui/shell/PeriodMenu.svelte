<script lang="ts">
  import ChevronsRight from '@lucide/svelte/icons/chevrons-right';
  import { nextPeriod, putPeriod } from '../../ward/edits/periods';
  import type { Period } from '../../ward/ward';
  import { isRostered } from '../../ward/roster';
  import MenuButton from '../parts/MenuButton.svelte';
  import MenuItem from '../parts/MenuItem.svelte';
  import PeriodDialog from '../parts/PeriodDialog.svelte';
  import { periodSpan } from '../parts/words';
  import type { Editor } from '../state/editor.svelte';
  import { toast } from '../state/toast.svelte';

  const { editor }: { editor: Editor } = $props();
  let editing = $state.raw<Period>();

  function goToNext(): void {
    const { ward, period } = editor;
    const later = ward.periods.filter(({ start }) => start > period.start);
    if (later.length > 0)
      return editor.showPeriod(later.reduce((a, b) => (a.start < b.start ? a : b)).id);
    const next = nextPeriod(ward);
    if (!editor.edit(`add ${next.name}`, (ward) => putPeriod(ward, next))) return;
    editor.showPeriod(next.id);
    const carried = isRostered(ward, period)
      ? 'Last shifts, hour balances, fair shares and standing preferences carry over.'
      : `${period.name} has no roster yet, so it has no shifts or hours to carry over.`;
    toast.say(`Added ${next.name}. ${carried}`, () => editor.undo());
  }
</script>

<MenuButton label="Periods" text={editor.period.name}>
  {#each editor.ward.periods as period (period.id)}
    <MenuItem
      checked={period === editor.period}
      hint={periodSpan(period)}
      onclick={() => editor.showPeriod(period.id)}
    >
      {period.name}
    </MenuItem>
  {/each}
  <hr />
  <MenuItem onclick={() => (editing = nextPeriod(editor.ward))}>New period…</MenuItem>
  <MenuItem onclick={() => (editing = editor.period)}>Change this period…</MenuItem>
</MenuButton>
<button
  class="quiet"
  aria-label="Next period"
  title="Go to the next period, adding it if need be"
  onclick={goToNext}
>
  Next<ChevronsRight />
</button>

{#if editing}
  <PeriodDialog {editor} period={editing} onclose={() => (editing = undefined)} />
{/if}
