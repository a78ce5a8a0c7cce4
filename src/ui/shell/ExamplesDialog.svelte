<script lang="ts">
  import { parseWard } from '../../formats/ward-file';
  import { EXAMPLE_WARDS } from '../../planning/example-wards';
  import { wardFromExample } from '../../planning/ward-templates';
  import Dialog from '../parts/Dialog.svelte';
  import OfferButton from '../parts/OfferButton.svelte';
  import { localTimeZone, today } from '../../ward/here';
  import type { Library } from '../state/library.svelte';
  import { messageOf } from '../state/toast.svelte';

  const { library, onclose }: { library: Library; onclose: () => void } = $props();
  let failure = $state<string>();

  async function open(file: string): Promise<void> {
    try {
      const response = await fetch(`examples/${file}`);
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      await library.add(
        wardFromExample(parseWard(await response.json(), file), today(), localTimeZone()),
      );
      location.hash = '#roster';
      onclose();
    } catch (error) {
      failure = `The example could not be opened. ${messageOf(error)}`;
    }
  }
</script>

<Dialog title="Example wards" action="Close" {onclose}>
  <p class="muted">
    The people are invented. Each opens as a new ward of your own, set in the coming month.
  </p>
  {#each EXAMPLE_WARDS as { file, title, about } (file)}
    <OfferButton {title} {about} onclick={() => open(file)} />
  {/each}
  {#if failure}<p class="note bad" role="alert">{failure}</p>{/if}
</Dialog>
