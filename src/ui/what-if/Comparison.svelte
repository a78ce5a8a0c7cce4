<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import { wardDifferences } from '../../planning/what-if/differences';
  import { figuresOf } from '../../planning/what-if/figures';
  import { putScenario, removeScenario } from '../../ward/edits/scenarios';
  import type { Scenario } from '../../ward/records';
  import Entry from '../parts/Entry.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import type { Editor } from '../state/editor.svelte';
  import AdoptDialog from './AdoptDialog.svelte';
  import type { Column } from './column';
  import { enterScenario } from './enter-scenario';
  import { FIGURE_ROWS, figureCell } from './figure-rows';

  const MOST_LISTED = 3;

  const { editor, columns }: { editor: Editor; columns: readonly Column[] } = $props();
  const solving = $derived(editor.solving);
  const figures = $derived(columns.map(({ view }) => figuresOf(view)));
  const rows = $derived(
    FIGURE_ROWS.filter(({ value }) => figures.some((one) => value(one) !== undefined)),
  );
  let adopting = $state.raw<Scenario>();
</script>

{#snippet heading(scenario: Scenario)}
  {@const isSolving = solving.run?.scenarioId === scenario.id}
  {@const differences = wardDifferences(editor.document, scenario.ward)}
  <Entry
    label="Name of {scenario.name}"
    value={scenario.name}
    onenter={(name) =>
      editor.editDocument('rename a scenario', (ward) => putScenario(ward, { ...scenario, name }))}
  />
  <div class="row" role="group" aria-label={scenario.name}>
    <button onclick={() => enterScenario(editor, scenario.id)}>Open</button>
    <button
      disabled={solving.run && !isSolving}
      onclick={() => (isSolving ? solving.stop() : solving.start(scenario.id))}
    >
      {isSolving ? 'Stop' : 'Solve'}
    </button>
    <button onclick={() => (adopting = scenario)}>Adopt…</button>
    <IconButton
      icon={Trash}
      label="Discard {scenario.name}"
      onclick={() => editor.remove(scenario.name, (ward) => removeScenario(ward, scenario.id))}
    />
  </div>
  {#if isSolving}<progress aria-label="Solving {scenario.name}"></progress>{/if}
  <p class="muted" title={differences.join('\n')}>
    {differences.slice(0, MOST_LISTED).join('. ') ||
      'The same staff, demand, leave and rules'}{differences.length > MOST_LISTED
      ? `, and ${differences.length - MOST_LISTED} more`
      : ''}.
  </p>
{/snippet}

<div class="card">
  <table aria-label="Scenarios compared">
    <thead>
      <tr>
        <td colspan="2"></td>
        {#each columns as { id, name, scenario } (id)}
          <th scope="col" class:own={!scenario}>
            {#if scenario}{@render heading(scenario)}{:else}<h2>{name}</h2>{/if}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as row (row.name)}
        <tr class:starts={row.group}>
          <td class="group">{row.group}</td>
          <th scope="row">{row.name}</th>
          {#each columns as { id, view }, index (id)}
            {@const { text, change, verdict } = figureCell(
              row,
              figures[index],
              figures[0],
              view.ward,
            )}
            <td>
              <span class="figure">{text}</span>
              <small class={verdict ?? 'muted'} title={verdict}>{change}</small>
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
{#if adopting}<AdoptDialog
    {editor}
    scenario={adopting}
    onclose={() => (adopting = undefined)}
  />{/if}

<style>
  table {
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 1px 14px 1px 0;
    font-weight: 400;
    text-align: left;
    vertical-align: top;
  }
  thead th {
    width: 240px;
    min-width: 240px;
    padding-bottom: 6px;
  }
  thead .own {
    width: 130px;
    min-width: 130px;
    padding-top: 5px;
  }
  thead :global(input[type]) {
    width: 100%;
    margin-bottom: 4px;
    font-weight: 650;
  }
  .row {
    gap: 4px;
  }
  progress {
    width: 100%;
  }
  p {
    margin-top: 4px;
    font-size: 12px;
  }
  tbody th {
    white-space: nowrap;
  }
  .starts {
    border-top: 1px solid var(--line);
  }
  .group {
    font-weight: 600;
  }
  .figure {
    display: inline-block;
    min-width: 64px;
    margin-right: 6px;
    text-align: right;
  }
  small {
    font-size: 12px;
  }
  .better {
    color: var(--good);
  }
  .worse {
    color: var(--bad);
  }
</style>
