<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import type { Edit } from '../../ward/edits/items';
  import type { Editor } from '../state/editor.svelte';
  import IconButton from './IconButton.svelte';

  const { editor, name, edit }: { editor: Editor; name: string; edit: Edit } = $props();
</script>

<IconButton icon={Trash} label="Remove {name}" onclick={() => editor.remove(name, edit)} />
