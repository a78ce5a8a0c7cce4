<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Snippet } from 'svelte';

  const { action, onadd, children }: { action: string; onadd: () => unknown; children: Snippet } =
    $props();

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onadd();
  }
</script>

<form class="fields" aria-label={action} onsubmit={submit}>
  {@render children()}
  <button><Plus />{action}</button>
</form>
