<!-- @component An input that enters its text on Enter or on leaving, as a spreadsheet's cell does. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { toast } from '../state/toast.svelte';

  interface Props extends HTMLInputAttributes {
    label: string;
    value: string;
    onenter: (text: string) => unknown;
  }
  const { label, value, onenter, type = 'text', ...rest }: Props = $props();

  let input: HTMLInputElement;
  // Dates and times report a change after every digit, long before they are whole.
  const changesEarly = $derived(type === 'date' || type === 'time');

  async function enter(): Promise<void> {
    const element = input;
    if (!element?.isConnected) return;
    if (!element.validity.valid) toast.complain(`${label}: ${element.validationMessage}`);
    else if (element.value !== value) onenter(element.value);
    await tick();
    // What was refused or tidied must not stay on show as if it had been taken.
    if (element.isConnected) element.value = value;
  }

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'Escape') input.value = value;
    else if (key === 'Enter' && changesEarly) void enter();
  }
</script>

<input
  bind:this={input}
  {type}
  {value}
  aria-label={label}
  onchange={changesEarly ? undefined : enter}
  onblur={changesEarly ? enter : undefined}
  {onkeydown}
  {...rest}
/>
