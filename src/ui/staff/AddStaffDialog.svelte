<script lang="ts">
  import { countOf } from '../../rules/words';
  import { addPeople, namesIn } from '../../ward/edits/staff';
  import ChoiceField from '../parts/ChoiceField.svelte';
  import Dialog from '../parts/Dialog.svelte';
  import { contractOptions } from '../parts/lists';
  import NamesField from '../parts/NamesField.svelte';
  import TickList from '../parts/TickList.svelte';
  import type { Editor } from '../state/editor.svelte';
  import { toast } from '../state/toast.svelte';

  const { editor, onclose }: { editor: Editor; onclose: () => void } = $props();

  let text = $state('');
  let contractId = $state<string | undefined>('');
  let skillIds = $state.raw<string[]>([]);

  function add(): string | undefined {
    const names = namesIn(text);
    if (names.length === 0) return 'Give at least one name.';
    const refusal = editor.attempt('add staff', (ward) =>
      addPeople(ward, names, { contractId, skillIds }),
    );
    if (refusal === undefined)
      toast.say(`Added ${countOf(names.length, 'name')} at the end of the list.`);
    return refusal;
  }
</script>

<Dialog title="Add staff" action="Add" onsubmit={add} {onclose}>
  <NamesField bind:text />
  <ChoiceField label="Contract" options={contractOptions(editor.ward)} bind:value={contractId} />
  <div class="field">
    <span>Skills</span>
    <TickList
      label="Skills"
      items={editor.ward.skills}
      ids={skillIds}
      onchange={(ids) => (skillIds = ids)}
    />
  </div>
</Dialog>
