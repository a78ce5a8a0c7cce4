<script lang="ts">
  import type { Edit } from '../../ward/edits/items';
  import AddForm from '../parts/AddForm.svelte';
  import type { Editor } from '../state/editor.svelte';

  const { editor, noun, add }: { editor: Editor; noun: string; add: (name: string) => Edit } =
    $props();
  let name = $state('');

  function onadd(): void {
    if (editor.edit(`add a ${noun}`, add(name))) name = '';
  }
</script>

<AddForm action="Add {noun}" {onadd}>
  <input
    type="text"
    class="grow"
    required
    aria-label="Name of a new {noun}"
    placeholder="New {noun}"
    bind:value={name}
  />
</AddForm>
