<script lang="ts">
  import { toggled } from './lists';

  interface Props {
    label: string;
    items: readonly { id: string; name: string }[];
    ids: readonly string[];
    onchange: (ids: string[]) => unknown;
  }
  const { label, items, ids, onchange }: Props = $props();
</script>

<div class="row wrap" role="group" aria-label={label}>
  {#each items as { id, name } (id)}
    <label class="tick">
      <input
        type="checkbox"
        checked={ids.includes(id)}
        onchange={() => onchange(toggled(ids, id))}
      />
      {name}
    </label>
  {:else}
    <span class="muted">The ward has none yet.</span>
  {/each}
</div>
