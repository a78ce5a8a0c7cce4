<script lang="ts">
  import { nextPeriod } from '../../ward/edits/periods';
  import type { Period } from '../../ward/ward';
  import MenuButton from '../parts/MenuButton.svelte';
  import MenuItem from '../parts/MenuItem.svelte';
  import PeriodDialog from '../parts/PeriodDialog.svelte';
  import { periodSpan } from '../parts/words';
  import type { Editor } from '../state/editor.svelte';

  const { editor }: { editor: Editor } = $props();
  let editing = $state.raw<Period>();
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

{#if editing}
  <PeriodDialog {editor} period={editing} onclose={() => (editing = undefined)} />
{/if}
