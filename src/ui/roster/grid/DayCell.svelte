<script lang="ts">
  import { CODE_JOINER } from '../../../ward/edits/shifts';
  import type { PersonView } from '../../../ward/period-view';
  import { shiftsShown } from './clipboard';
  import type { GridCommands } from './commands.svelte';
  import { severityOf, type Marks } from './marks';
  import { contains } from './selection';

  interface Props {
    grid: GridCommands;
    marks: Marks;
    person: PersonView;
    day: number;
  }
  const { grid, marks, person, day }: Props = $props();

  const position = $derived({ row: person.row, day });
  const shifts = $derived(shiftsShown(grid.editor.view, person, day));
  const words = $derived(marks.describe(person, day).join('\n'));
  const severity = $derived(severityOf(marks.onCell(person, day)));
  const isActive = $derived(
    grid.cursor.active.row === person.row && grid.cursor.active.day === day,
  );
</script>

<div
  id="cell-{person.row}-{day}"
  role="gridcell"
  aria-colindex={day + 2}
  aria-selected={contains(grid.cursor.block, position)}
  aria-invalid={severity === 'must' || undefined}
  aria-label={words}
  title={words}
  class={[
    'day',
    isActive && 'active',
    person.pinned.has(day) && 'pinned',
    marks.requestsOn(person, day).length > 0 && 'requested',
    grid.swapSource && contains(grid.swapSource, position) && 'swapping',
  ]}
  data-selects="cells"
  data-weekday={grid.editor.view.weekday(day)}
  data-severity={severity}
>
  {#if isActive && grid.typed}
    <span class="typed">{grid.typed}</span>
  {:else if shifts.length > 0}
    <span class={['chip', shifts[0].kind]} style:--colour={shifts[0].colour}>
      {shifts.map(({ code }) => code).join(CODE_JOINER)}
    </span>
  {/if}
</div>

<style>
  .day {
    cursor: cell;
  }
  .chip {
    width: calc(100% - 3px);
    min-width: 0;
    height: 17px;
    padding: 0;
    overflow: hidden;
  }
  .chip.leave {
    background: repeating-linear-gradient(
      -45deg,
      color-mix(in srgb, var(--colour) 24%, white) 0 3px,
      color-mix(in srgb, var(--colour) 10%, white) 3px 6px
    );
    font-weight: 500;
  }
  [aria-selected='true']:not(.active) .chip {
    filter: brightness(0.9);
  }
  .typed {
    padding-right: 1px;
    border-right: 1px solid;
    font-weight: 650;
  }
  [data-severity='must'],
  [data-severity='must'] .chip {
    box-shadow: inset 0 0 0 2px var(--bad);
  }
  [data-severity='soft'] {
    box-shadow: inset 0 -2px var(--warn-mark);
  }
  .active {
    z-index: 1;
    outline: 2px solid var(--line-strong);
    outline-offset: -1px;
  }
  :global(.roster-grid:focus) .active {
    outline-color: var(--accent);
  }
  .swapping {
    z-index: 1;
    outline: 2px dashed var(--accent);
    outline-offset: -2px;
  }
  .pinned::before,
  .requested::after {
    content: '';
    position: absolute;
    z-index: 1;
    top: 0;
  }
  .pinned::before {
    left: 0;
    border: 4px solid;
    border-color: var(--ink) transparent transparent var(--ink);
  }
  .requested::after {
    top: 1px;
    right: 1px;
    width: 5px;
    height: 5px;
    border-radius: 50%;
    background: #8a3fc0;
  }
</style>
