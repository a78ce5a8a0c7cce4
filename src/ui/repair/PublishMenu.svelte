<script lang="ts">
  import Send from '@lucide/svelte/icons/send';
  import { countOf } from '../../rules/words';
  import { changedSince, publish, withdraw } from '../../ward/edits/publish';
  import MenuButton from '../parts/MenuButton.svelte';
  import MenuItem from '../parts/MenuItem.svelte';
  import type { Editor } from '../state/editor.svelte';
  import { now } from '../../ward/here';
  import { toast } from '../state/toast.svelte';
  import ChangeLogDialog from './ChangeLogDialog.svelte';
  import { momentLabel } from './moment-label';

  const { editor }: { editor: Editor } = $props();
  const { publication, period } = $derived(editor);
  let showsLog = $state(false);

  function publishNow(): void {
    if (editor.edit('publish', (ward) => publish(ward, period.id, now())))
      toast.say('Published. Changes are now marked and logged.');
  }
</script>

{#if publication}
  {@const count = changedSince(publication, editor.view)}
  <MenuButton
    label="Published"
    text={`Published, ${count === 0 ? 'unchanged' : countOf(count, 'change')}`}
  >
    <MenuItem hint="since {momentLabel(publication.at)}" onclick={() => (showsLog = true)}>
      Change log…
    </MenuItem>
    <MenuItem
      checked={editor.correctsPast}
      onclick={() => (editor.correctsPast = !editor.correctsPast)}
    >
      Correct past days
    </MenuItem>
    <hr />
    <MenuItem onclick={publishNow}>Publish again, as it now stands</MenuItem>
    <MenuItem onclick={() => editor.edit('withdraw', (ward) => withdraw(ward, period.id))}>
      Withdraw
    </MenuItem>
  </MenuButton>
{:else}
  <button title="Mark this as the roster that staff have been given" onclick={publishNow}>
    <Send />Publish
  </button>
{/if}
{#if showsLog}<ChangeLogDialog {editor} onclose={() => (showsLog = false)} />{/if}
