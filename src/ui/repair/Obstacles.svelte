<!-- @component Those who cannot take a shift, under what stops them. -->
<script lang="ts">
  import type { OpenShift } from '../../planning/sick-call/why-open';

  const MOST_NAMES = 5;

  const { reasons }: Pick<OpenShift, 'reasons'> = $props();
</script>

{#each reasons as [heading, obstacles] (heading)}
  <details>
    <summary>
      {heading.replace(/\.$/, '')}:
      <span class="muted">
        {obstacles.length > MOST_NAMES
          ? `${obstacles.length} people`
          : obstacles.map(({ person }) => person.name).join(', ')}
      </span>
    </summary>
    <ul>
      {#each obstacles as { person, reason } (person.id)}<li>{reason}</li>{/each}
    </ul>
  </details>
{/each}

<style>
  li {
    margin: 3px 0 0 4px;
    padding-left: 8px;
    border-left: 2px solid var(--line-strong);
  }
</style>
