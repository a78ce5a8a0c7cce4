<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { newId } from '../../ward/edits/items';
  import { putContract, removeContract } from '../../ward/edits/staff';
  import IconButton from '../parts/IconButton.svelte';
  import NamedList from '../parts/NamedList.svelte';
  import NumberEntry from '../parts/NumberEntry.svelte';
  import type { Editor } from '../state/editor.svelte';
  import ContractDialog from './ContractDialog.svelte';

  const { editor }: { editor: Editor } = $props();
  let editingId = $state<string>();
  const editing = $derived(editor.ward.contracts.find(({ id }) => id === editingId));
</script>

<NamedList
  {editor}
  title="Contracts"
  about="For bank staff, leave the hours empty."
  noun="contract"
  items={editor.ward.contracts}
  add={(ward, name) => putContract(ward, { id: newId(), name })}
  put={putContract}
  remove={removeContract}
  heading="Hours a week"
>
  {#snippet column({ name, weeklyMinutes }, change)}
    <NumberEntry
      label="Hours a week for {name}"
      inHours
      max={7 * 24}
      placeholder="None"
      value={weeklyMinutes}
      onenter={(weeklyMinutes) => change({ weeklyMinutes })}
    />
  {/snippet}
  {#snippet actions({ id, name })}
    <IconButton
      icon={Pencil}
      label="Pay and holidays for {name}"
      onclick={() => (editingId = id)}
    />
  {/snippet}
</NamedList>

{#if editing}
  <ContractDialog {editor} contract={editing} onclose={() => (editingId = undefined)} />
{/if}
