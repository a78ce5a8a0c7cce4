<script lang="ts">
  interface Props {
    title: string;
    items: readonly string[];
    /** Any beyond so many are folded away. */
    shown?: number;
  }
  const { title, items, shown = 8 }: Props = $props();
</script>

{#snippet list(some: readonly string[])}
  <ul>
    {#each some as item, index (index)}<li>{item}</li>{/each}
  </ul>
{/snippet}

{#if items.length > 0}
  <section aria-label={title}>
    <h3>{title}</h3>
    {@render list(items.slice(0, shown))}
    {#if items.length > shown}
      <details>
        <summary class="muted">{items.length - shown} more</summary>
        {@render list(items.slice(shown))}
      </details>
    {/if}
  </section>
{/if}

<style>
  h3 {
    font-size: 13px;
  }
  ul {
    margin-top: 3px;
    padding-left: 18px;
    overflow-wrap: anywhere;
  }
</style>
