<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { Snippet } from 'svelte';
  import Menu from './Menu.svelte';

  interface Props {
    label: string;
    /** The current choice, shown in place of the label. */
    text?: string | undefined;
    onopen?: () => unknown;
    children: Snippet;
  }
  const { label, text, onopen, children }: Props = $props();

  let beside = $state.raw<DOMRect>();

  function open({ currentTarget }: { currentTarget: HTMLElement }): void {
    beside = currentTarget.getBoundingClientRect();
    onopen?.();
  }
</script>

<button
  class="quiet"
  aria-label={text === undefined ? label : `${label}: ${text}`}
  aria-haspopup="menu"
  aria-expanded={beside !== undefined}
  onclick={open}
>
  <span class="clipped">{text ?? label}</span><ChevronDown />
</button>
{#if beside}
  <Menu {label} {beside} onclose={() => (beside = undefined)}>{@render children()}</Menu>
{/if}

<style>
  button {
    max-width: 220px;
  }
</style>
