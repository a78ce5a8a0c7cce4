<script lang="ts">
  import type { Violation } from '../../rules/check';
  import { countOf } from '../../rules/words';

  const { violations }: { violations: readonly Violation[] } = $props();
</script>

{#if violations.length > 0}
  <details>
    <summary>{countOf(violations.length, 'drawback')}</summary>
    <ul>
      {#each violations as { message }, index (index)}<li>{message}</li>{/each}
    </ul>
  </details>
{/if}

<style>
  details {
    color: var(--warn);
  }
  li {
    margin-top: 3px;
  }
</style>
