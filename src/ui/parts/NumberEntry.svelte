<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import Entry from './Entry.svelte';
  import { toHours } from './words';

  interface Props extends HTMLInputAttributes {
    label: string;
    value: number | undefined;
    /** The value is in minutes, and is shown in hours. */
    inHours?: boolean;
    onenter: (value: number | undefined) => unknown;
  }
  const { value, inHours = false, onenter, ...rest }: Props = $props();
</script>

<Entry
  type="number"
  min="0"
  step={inHours ? 'any' : 1}
  value={value === undefined ? '' : String(inHours ? toHours(value) : value)}
  onenter={(text) => onenter(text === '' ? undefined : Math.round(+text * (inHours ? 60 : 1)))}
  {...rest}
/>
