<script lang="ts">
  import type { Scope, Ward } from '../../ward/ward';
  import ChoiceField from '../parts/ChoiceField.svelte';
  import TickList from '../parts/TickList.svelte';

  const { ward, scope, onchange }: { ward: Ward; scope: Scope; onchange: (scope: Scope) => void } =
    $props();

  const options = $derived<[Scope, string][]>([
    [{ type: 'ward' }, 'Everyone'],
    ...ward.contracts.map(({ id, name }): [Scope, string] => [
      { type: 'contract', id },
      `Staff on the ${name} contract`,
    ]),
    [{ type: 'people', ids: [] }, 'Particular people'],
  ]);
  const idOf = (scope: Scope): string | undefined => ('id' in scope ? scope.id : undefined);
  const chosen = $derived(
    options.find(([option]) => option.type === scope.type && idOf(option) === idOf(scope))![0],
  );
</script>

<div class="fields">
  <ChoiceField label="Applies to" {options} bind:value={() => chosen, onchange} />
</div>
{#if scope.type === 'people'}
  <div class="people">
    <TickList
      label="People"
      items={ward.people}
      ids={scope.ids}
      onchange={(ids) => onchange({ type: 'people', ids })}
    />
  </div>
{/if}

<style>
  .people {
    max-height: 150px;
    padding: 6px 8px;
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .people :global([role='group']) {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
  }
</style>
