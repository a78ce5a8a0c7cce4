<script lang="ts">
  import type { Ward } from '../../ward/ward';
  import type { Editor } from '../state/editor.svelte';
  import AddForm from './AddForm.svelte';

  interface Props {
    editor: Editor;
    noun: string;
    example?: string;
    add: (ward: Ward, name: string) => Ward;
  }
  const { editor, noun, example, add }: Props = $props();
  let name = $state('');

  function onadd(): void {
    if (editor.edit(`add ${name}`, (ward) => add(ward, name))) name = '';
  }
</script>

<AddForm action="Add {noun}" {onadd}>
  <input
    type="text"
    class="grow"
    required
    aria-label="Name of the new {noun}"
    placeholder={example ?? `New ${noun}`}
    bind:value={name}
  />
</AddForm>
