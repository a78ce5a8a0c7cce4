<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../parts/IconButton.svelte';
  import { toast } from '../state/toast.svelte';

  const message = $derived(toast.message);

  function undo(): void {
    const action = message?.undo;
    toast.dismiss();
    action?.();
  }
</script>

<div aria-live="polite">
  {#if message}
    <div
      class="toast row"
      class:error={message.isError}
      role={message.isError ? 'alert' : undefined}
    >
      <p>{message.text}</p>
      {#if message.undo}<button class="quiet" onclick={undo}><u>Undo</u></button>{/if}
      <IconButton icon={X} label="Dismiss" onclick={() => toast.dismiss()} />
    </div>
  {/if}
</div>

<style>
  .toast {
    --accent-wash: rgb(255 255 255 / 16%);
    --accent: white;
    position: fixed;
    z-index: 10;
    right: 12px;
    bottom: 12px;
    max-width: min(560px, 94vw);
    padding: 6px 6px 6px 14px;
    border-radius: 8px;
    background: var(--bar);
    box-shadow: var(--shadow);
    color: white;
    overflow-wrap: anywhere;
  }
  .error {
    background: #9b221d;
  }
</style>
