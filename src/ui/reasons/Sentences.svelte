<script lang="ts">
  import ShortList from '../parts/ShortList.svelte';

  const { title, items }: { title: string; items: readonly string[] } = $props();
</script>

{#if items.length > 0}
  <section aria-label={title}>
    <h3>{title}</h3>
    <ShortList {items} step={8}>
      {#snippet children(shown)}
        <ul>
          {#each shown as item, index (index)}<li>{item}</li>{/each}
        </ul>
      {/snippet}
    </ShortList>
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
