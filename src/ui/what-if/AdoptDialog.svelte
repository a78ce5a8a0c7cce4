<script lang="ts">
  import { rosterDifferences, wardDifferences } from '../../planning/what-if/differences';
  import { countOf } from '../../rules/words';
  import { adoptScenario } from '../../ward/edits/scenarios';
  import type { Scenario } from '../../ward/records';
  import Dialog from '../parts/Dialog.svelte';
  import ShortList from '../parts/ShortList.svelte';
  import type { Editor } from '../state/editor.svelte';
  import { toast } from '../state/toast.svelte';

  const { editor, scenario, onclose }: { editor: Editor; scenario: Scenario; onclose: () => void } =
    $props();
  const ward = $derived(editor.document);
  const adopted = $derived(adoptScenario(ward, scenario, editor.frozenDates()));
  const changes = $derived(
    rosterDifferences(ward, adopted, editor.view.dates).flatMap(({ differs }) =>
      differs.filter(Boolean),
    ).length,
  );
  const isBehind = $derived(ward.changeLog?.some(({ at }) => at > scenario.at));

  function adopt(): string | undefined {
    const why = `Adopted the scenario ${scenario.name}`;
    const next = adopted;
    const refusal = editor.attempt('adopt a scenario', () => next, why);
    if (refusal === undefined) toast.say(`${why}.`, () => editor.undo());
    return refusal;
  }
</script>

<Dialog title="Adopt {scenario.name}?" action="Adopt" onsubmit={adopt} {onclose}>
  {#if isBehind}
    <p class="note">
      The published roster has changed since this scenario was copied from it. Those changes are
      replaced too.
    </p>
  {/if}
  <p>In the ward itself, this:</p>
  <ShortList items={wardDifferences(ward, adopted)} step={15}>
    {#snippet children(shown)}
      <ul>
        {#each shown as difference, index (index)}<li>{difference}</li>{/each}
        <li>Changes {countOf(changes, 'cell')} of the roster for {editor.period.name}</li>
      </ul>
    {/snippet}
  </ShortList>
  <p class="muted">Other periods, and past days of a published roster, keep their shifts.</p>
</Dialog>

<style>
  ul {
    padding-left: 18px;
  }
</style>
