<script lang="ts">
  import { saveWardFile } from '../state/files';
  import type { Library } from '../state/library.svelte';
  import type { Offline } from '../state/offline.svelte';
  import { toast } from '../state/toast.svelte';

  const { library, offline }: { library: Library; offline: Offline } = $props();
  const editor = $derived(library.editor);

  async function update(): Promise<void> {
    editor?.solving.abandon();
    if (await library.flush()) offline.update();
    else toast.complain('Some changes are not saved, so Wardplan has not been updated.');
  }
</script>

{#if editor && 'cause' in editor.saveStatus}
  <div class="banner note bad row" role="alert">
    <p class="grow">
      <strong>Your changes to {editor.document.name} are not saved.</strong>
      {editor.saveStatus.cause}
    </p>
    {#if editor.saveStatus.state === 'conflict'}
      <button onclick={() => library.keepAsCopy(editor)}>Keep mine as a copy</button>
      <button onclick={() => library.discard(editor)}>Discard mine</button>
    {:else}
      <button onclick={() => saveWardFile(editor.document)}>Save ward file</button>
      <button onclick={() => library.flush()}>Try again</button>
    {/if}
  </div>
{/if}
{#each library.stranded.filter(({ saveStatus }) => 'cause' in saveStatus) as { document: ward } (ward.id)}
  <div class="banner note bad row" role="alert">
    <p class="grow">{ward.name} has changes that are not saved.</p>
    <button onclick={() => library.open(ward.id)}>Open {ward.name}</button>
  </div>
{/each}
{#if editor?.scenario}
  <div class="banner scenario note row" role="status">
    <p class="grow">
      <strong>You are in the scenario “{editor.scenario.name}”.</strong>
      Changes on every screen go to this copy, and the real roster stays as it is.
    </p>
    <button onclick={() => (location.hash = '#what-if')}>Solve and compare</button>
    <button onclick={() => editor.openScenario(undefined)}>Back to the ward</button>
  </div>
{:else if editor?.correctsPast}
  <div class="banner note row" role="status">
    <p class="grow">Past days of published rosters can be changed. Each change is logged.</p>
    <button onclick={() => (editor.correctsPast = false)}>Freeze them again</button>
  </div>
{/if}
{#if offline.hasUpdate}
  <div class="banner note row" role="status">
    <p class="grow">A new version of Wardplan is ready. Your wards stay as they are.</p>
    <button class="primary" onclick={update}>Update and reload</button>
    <button onclick={() => (offline.hasUpdate = false)}>Later</button>
  </div>
{/if}

<style>
  .banner {
    padding-block: 5px;
    border-bottom: 1px solid var(--line);
    border-radius: 0;
  }
  .scenario {
    padding-block: 3px;
    background: #eadcf7;
    color: #46186b;
  }
  .scenario button {
    height: 24px;
  }
</style>
