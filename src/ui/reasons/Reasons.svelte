<script lang="ts">
  import type { Editor } from '../state/editor.svelte.ts';

  const { editor }: { editor: Editor } = $props();
</script>

<span hidden>{editor.ward.name}</span>
