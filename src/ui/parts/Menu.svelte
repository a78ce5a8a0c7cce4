<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    /** The menu opens below this, or above it where there is no room. */
    beside: DOMRect;
    onclose: () => void;
    children: Snippet;
  }
  const { label, beside, onclose, children }: Props = $props();
  const MARGIN = 4;

  let dialog: HTMLDialogElement;

  $effect(() => {
    dialog.showModal();
    const { offsetWidth: width, offsetHeight: height } = dialog;
    const fitsBelow = beside.bottom + height + 2 * MARGIN <= innerHeight;
    const top = fitsBelow ? beside.bottom + MARGIN : beside.top - height - MARGIN;
    dialog.style.top = `${Math.max(MARGIN, top)}px`;
    dialog.style.left = `${Math.max(MARGIN, Math.min(beside.left, innerWidth - width - MARGIN))}px`;
  });

  function moveFocus(event: KeyboardEvent): void {
    const items = [...dialog.querySelectorAll<HTMLElement>('button:enabled')];
    const at = items.indexOf(document.activeElement as HTMLElement);
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    items.at(to % items.length)?.focus();
  }
</script>

<!-- A modal dialog gives Escape, and gives the focus back. Any click, on it or beside it, ends it. -->
<dialog
  bind:this={dialog}
  aria-label={label}
  {onclose}
  onkeydown={moveFocus}
  onclickcapture={() => dialog.close()}
>
  <div role="menu" aria-label={label}>{@render children()}</div>
</dialog>

<style>
  dialog {
    min-width: 220px;
    max-width: 420px;
    max-height: 88dvh;
    margin: 0;
    padding: 4px;
    border: 0;
    border-radius: 8px;
    box-shadow: var(--shadow);
    color: var(--ink);
  }
  dialog::backdrop {
    background: none;
  }
  dialog :global(hr) {
    margin: 4px 0;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
