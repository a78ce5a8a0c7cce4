<script lang="ts">
  import type { StressResult } from '../../planning/what-if/stress-test';
  import { countOf, listOf } from '../../rules/words';
  import { lineName } from '../../ward/demand';
  import type { PeriodView } from '../../ward/period-view';
  import DayTable from './DayTable.svelte';

  const MOST_NAMED = 3;
  /** The darkest colour stands for no less than this, so that a sound roster looks pale. */
  const LEAST_FULL_PERCENT = 10;

  const { view, result }: { view: PeriodView; result: StressResult } = $props();

  const percent = (count: number): number => Math.round((100 * count) / result.trials);
  const rows = $derived(
    view.ward.demand.map((line, index) => {
      const name = lineName(view.ward, line);
      const cells = result.uncovered[index].map((count, day) => ({
        shift: `${name} on ${view.label(day)}`,
        open: percent(count),
        short: percent(result.short[index][day]),
      }));
      return { id: line.id, name, cells };
    }),
  );
  const hardest = $derived(
    rows
      .flatMap(({ cells }) => cells.filter(({ open }) => open > 0))
      .sort((a, b) => b.open - a.open)
      .slice(0, MOST_NAMED),
  );
  const full = $derived(Math.max(LEAST_FULL_PERCENT, hardest[0]?.open ?? 0));
</script>

<DayTable label="Shifts hardest to cover" {view}>
  {#each rows as { id, name, cells } (id)}
    <tr>
      <th scope="row">{name}</th>
      {#each cells as { shift, open, short }, day (day)}
        <td
          style:--heat="{(55 * open) / full}%"
          title="{shift}: short in {short}% of trials, and left open in {open}%"
        >
          {open || ''}
        </td>
      {/each}
    </tr>
  {/each}
</DayTable>
<p>
  {#if hardest.length === 0}
    Every gap could be filled.
  {:else}
    <strong>Hardest to cover:</strong>
    {listOf(
      hardest.map(({ shift, open }) => `${shift} (${open}%)`),
      'and',
    )}.
  {/if}
  <span class="muted">
    Each figure is the percentage of {countOf(result.trials, 'trial')} in which the shift fell short and
    no one person could be called in or moved.
  </span>
</p>

<style>
  td {
    background: color-mix(in srgb, var(--bad) var(--heat), white);
  }
</style>
