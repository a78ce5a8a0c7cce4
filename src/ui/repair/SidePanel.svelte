<!-- @component A job that takes the place of the roster's side panel until it is closed. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from '../parts/IconButton.svelte';

  interface Props {
    title: string;
    onclose: () => void;
    children: Snippet;
  }
  const { title, onclose, children }: Props = $props();

  let heading: HTMLElement;
  $effect(() => {
    // The button that led here has gone, and the focus with it.
    if (title) heading.focus();
  });
</script>

<section aria-label={title}>
  <header class="row">
    <h2 class="grow" tabindex="-1" bind:this={heading}>{title}</h2>
    <IconButton icon={X} label="Close" onclick={onclose} />
  </header>
  <div class="body stack">{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  header {
    padding: 5px 4px 3px 10px;
  }
  h2 {
    outline: none;
  }
  .body {
    flex: 1;
    gap: 7px;
    padding: 2px 10px 64px;
    overflow-y: auto;
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  .body :global(:is(button, select, input:not([type='checkbox']))) {
    height: 24px;
  }
  .body :global(.card) {
    padding: 6px 8px;
  }
  .body :global(.note) {
    padding: 6px 8px;
  }
  .body :global(h3) {
    font-size: 12.5px;
  }
  .body :global(ul) {
    padding: 0;
    list-style: none;
  }
  .body :global(strong) {
    font-weight: 600;
  }
</style>
