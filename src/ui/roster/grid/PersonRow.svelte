<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import { range } from '../../../rules/spans';
  import type { PersonView } from '../../../ward/period-view';
  import IconButton from '../../parts/IconButton.svelte';
  import { toHours } from '../../parts/words';
  import type { GridCommands } from './commands.svelte';
  import DayCell from './DayCell.svelte';
  import { severityOf, type Marks } from './marks';
  import { hasRow } from './selection';

  interface Props {
    grid: GridCommands;
    marks: Marks;
    person: PersonView;
    days: readonly number[];
  }
  const { grid, marks, person, days }: Props = $props();

  const view = $derived(grid.editor.view);
  const hours = $derived(toHours(view.totalMinutes(person, range(0, view.days))));
  const agreed = $derived(view.contractMinutes(person));
  const faults = $derived(marks.onWholeRow(person));
  const isPinned = $derived(person.pinned.size === view.days);
  const terms = $derived([
    person.name,
    person.contract?.name ?? 'No contract',
    ...view.ward.skills.filter(({ id }) => person.skillIds.includes(id)).map(({ name }) => name),
  ]);
</script>

<div role="row" aria-rowindex={person.row + 2}>
  <div
    role="rowheader"
    aria-colindex="1"
    aria-label={person.name}
    title={terms.join('\n')}
    class="name"
    class:in-selection={hasRow(grid.cursor.block, person.row)}
    data-selects="rows"
  >
    <span class="grow clipped">{person.name}</span>
    <span class="pin" class:isPinned>
      <IconButton
        icon={Pin}
        label="{isPinned ? 'Unpin' : 'Pin'} the row of {person.name}"
        tabindex={-1}
        onclick={() => grid.togglePins({ row: person.row, day: 0, rows: 1, days: view.days })}
      />
    </span>
  </div>
  {#each days as day (day)}<DayCell {grid} {marks} {person} {day} />{/each}
  <div
    role="gridcell"
    aria-colindex={view.days + 2}
    aria-readonly="true"
    title={faults.map(({ message }) => message).join('\n') || 'Paid hours / contract hours'}
    class="hours"
    data-selects="rows"
    data-severity={severityOf(faults)}
  >
    {hours}{#if agreed !== undefined}<small>/{Math.round(toHours(agreed))}</small>{/if}
  </div>
</div>

<style>
  .name:not(:hover) .pin:not(.isPinned) {
    opacity: 0;
  }
  .isPinned :global(svg) {
    fill: currentColor;
  }
  small {
    color: var(--muted);
    font-size: 11px;
    font-weight: 400;
  }
</style>
