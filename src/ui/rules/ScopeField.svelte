<script lang="ts">
  import type { Scope, Ward } from '../../ward/ward';
  import ChoiceField from '../parts/ChoiceField.svelte';
  import PeopleField from './PeopleField.svelte';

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
  <PeopleField
    {ward}
    label="People"
    ids={scope.ids}
    onchange={(ids) => onchange({ type: 'people', ids })}
  />
{/if}
