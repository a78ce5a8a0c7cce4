<!-- @component Draws a long list a part at a time. -->
<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';

  interface Props {
    items: readonly Item[];
    step?: number;
    children: Snippet<[readonly Item[]]>;
  }
  const { items, step = 100, children }: Props = $props();

  let parts = $state(1);
  const hidden = $derived(items.length - parts * step);
</script>

{@render children(items.slice(0, parts * step))}
{#if hidden > 0}
  <p>
    <button type="button" class="quiet muted" onclick={() => parts++}>
      Show more ({hidden} left)
    </button>
  </p>
{/if}
