<script lang="ts">
  import {
    byHeading,
    whoCanTake,
    type Taker,
    type Vacancy,
  } from '../../planning/cover/who-can-take';
  import { range } from '../../rules/spans';
  import { cellName, countOf } from '../../rules/words';
  import { recentCallIns } from '../../ward/edits/change-log';
  import { ownValue } from '../../ward/roster';
  import { toHours } from '../parts/words';
  import type { GridCommands } from '../roster/grid/commands.svelte';
  import { today } from '../../ward/here';
  import { toast } from '../state/toast.svelte';
  import ChangeOffer from './ChangeOffer.svelte';
  import Obstacles from './Obstacles.svelte';

  const { grid, vacancy }: { grid: GridCommands; vacancy: Vacancy } = $props();
  const { editor } = $derived(grid);
  const view = $derived(editor.view);
  const callIns = $derived(recentCallIns(editor.document, today()));
  const { can, cannot } = $derived(whoCanTake(view, vacancy, callIns));

  function standing({ person }: Taker): string {
    const hours = toHours(view.totalMinutes(person, range(0, view.days)));
    const agreed = view.contractMinutes(person);
    const calls = ownValue(callIns, person.id);
    return [
      `Has ${cellName(view, person.cells[vacancy.day])}`,
      `${hours}${agreed === undefined ? '' : ` of ${Math.round(toHours(agreed))}`} hours`,
      ...(calls ? [countOf(calls, 'recent call-in')] : []),
    ].join(' · ');
  }

  function give({ person, ward }: Taker): void {
    const why = `${person.name} takes ${vacancy.name} on ${view.label(vacancy.day)}`;
    if (editor.edit('give the shift', () => ward, why)) toast.say(`${why}.`, () => editor.undo());
  }
</script>

<h3>{can.length === 0 ? 'Nobody can, without another change' : `${can.length} can, best first`}</h3>
{#each can as taker (taker.person.id)}
  <ChangeOffer
    {grid}
    name={taker.person.name}
    action="Give"
    change={taker}
    onaccept={() => give(taker)}
  >
    {standing(taker)}
  </ChangeOffer>
{/each}
{#if cannot.length > 0}
  <h3>{cannot.length} cannot</h3>
  <Obstacles reasons={byHeading(cannot)} />
{/if}
