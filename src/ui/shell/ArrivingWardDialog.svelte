<script lang="ts">
  import { copyOfWard } from '../../ward/edits/details';
  import type { Ward } from '../../ward/ward';
  import Dialog from '../parts/Dialog.svelte';
  import type { Library } from '../state/library.svelte';

  const { library, ward }: { library: Library; ward: Ward } = $props();
  const here = $derived(library.wards.find(({ id }) => id === ward.id));

  function close(): void {
    library.arriving = undefined;
  }

  function replace(): void {
    void library.replaceWith(ward);
    close();
  }
</script>

<Dialog
  title="This ward is already here"
  action="Keep both"
  onsubmit={() => void library.add(copyOfWard(ward))}
  onclose={close}
>
  <p>
    The file holds a version of <strong>{here?.name}</strong>. Keep both to open it as a separate
    ward, or replace the one in this browser with the file's.
  </p>
  {#snippet otherActions()}
    <button type="button" class="danger" onclick={replace}>Replace</button>
  {/snippet}
</Dialog>
