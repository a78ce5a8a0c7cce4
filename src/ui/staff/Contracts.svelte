<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { newId } from '../../ward/edits/items';
  import { putContract, removeContract } from '../../ward/edits/staff';
  import type { Contract } from '../../ward/ward';
  import Entry from '../parts/Entry.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import NumberEntry from '../parts/NumberEntry.svelte';
  import RemoveButton from '../parts/RemoveButton.svelte';
  import type { Editor } from '../state/editor.svelte';
  import AddByName from './AddByName.svelte';
  import ContractDialog from './ContractDialog.svelte';

  const { editor }: { editor: Editor } = $props();
  let editingId = $state<string>();
  const editing = $derived(editor.ward.contracts.find(({ id }) => id === editingId));

  function change(contract: Contract, changes: Partial<Contract>): void {
    editor.edit('change a contract', (ward) => putContract(ward, { ...contract, ...changes }));
  }
</script>

<section class="card stack">
  <h2>Contracts</h2>
  <table class="list">
    <thead>
      <tr>
        <th>Name</th><th>Hours&nbsp;a&nbsp;week</th><th><span class="unseen">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      {#each editor.ward.contracts as contract (contract.id)}
        {@const { id, name, weeklyMinutes } = contract}
        <tr>
          <td>
            <Entry
              label="Name of {name}"
              value={name}
              onenter={(name) => change(contract, { name })}
            />
          </td>
          <td>
            <NumberEntry
              label="Hours a week for {name}"
              inHours
              max={7 * 24}
              placeholder="None"
              value={weeklyMinutes}
              onenter={(weeklyMinutes) => change(contract, { weeklyMinutes })}
            />
          </td>
          <td class="actions">
            <IconButton
              icon={Pencil}
              label="Pay and holidays for {name}"
              onclick={() => (editingId = id)}
            />
            <RemoveButton {editor} {name} edit={(ward) => removeContract(ward, id)} />
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <AddByName
    {editor}
    noun="contract"
    add={(name) => (ward) => putContract(ward, { id: newId(), name })}
  />
</section>

{#if editing}<ContractDialog
    {editor}
    contract={editing}
    onclose={() => (editingId = undefined)}
  />{/if}
