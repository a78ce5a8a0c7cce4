<script lang="ts">
  const { title }: { title?: string } = $props();
</script>

{#if title}<p>{title}</p>{/if}
<div aria-hidden="true"><span>min</span><span>pref</span><span>max</span></div>

<style>
  p {
    color: var(--ink);
    text-align: center;
  }
  div {
    display: grid;
    grid-template-columns: repeat(3, 37px);
    color: var(--muted);
    font-size: 11px;
    font-weight: 400;
    text-align: center;
  }
</style>
