<script lang="ts">
  import type { Editor } from '../state/editor.svelte.ts';

  const { editor, personId, day }: { editor: Editor; personId: string; day: number } = $props();
</script>

<span hidden>{editor.ward.name} {personId} {day}</span>
