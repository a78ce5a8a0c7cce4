<!-- @component A select that always shows `value`, even after a choice is refused. -->
<script lang="ts" generics="Value">
  import { tick } from 'svelte';

  interface Props {
    label: string;
    value: Value;
    options: readonly (readonly [value: Value, name: string])[];
    onchoose: (value: Value) => unknown;
  }
  const { label, value, options, onchoose }: Props = $props();
  const index = $derived(options.findIndex(([option]) => option === value));

  async function choose({ currentTarget: select }: { currentTarget: HTMLSelectElement }) {
    onchoose(options[select.selectedIndex][0]);
    await tick();
    if (select.isConnected) select.selectedIndex = index;
  }
</script>

<select aria-label={label} value={index} onchange={choose}>
  {#each options as [, name], place (place)}<option value={place}>{name}</option>{/each}
</select>
