<!-- @component One person who could take a shift or swap it, and what that would cost. -->
<script lang="ts">
  import { onDestroy, type Snippet } from 'svelte';
  import type { Effect } from '../../planning/cover/effect';
  import type { Ward } from '../../ward/ward';
  import type { GridCommands } from '../roster/grid/commands.svelte';
  import Drawbacks from './Drawbacks.svelte';
  import Offer from './Offer.svelte';

  interface Props {
    grid: GridCommands;
    name: string;
    action: string;
    change: { readonly ward: Ward; readonly effect: Effect };
    onaccept: () => void;
    children: Snippet;
  }
  const { grid, name, action, change, onaccept, children }: Props = $props();
  const { cost, drawbacks } = $derived(change.effect);

  const preview = $derived({ ward: change.ward, against: grid.editor.ward });
  onDestroy(() => (grid.preview = undefined));
</script>

<Offer label={name} onpoint={(isPointed) => (grid.preview = isPointed ? preview : undefined)}>
  <div class="row">
    <h3 class="grow clipped">{name}</h3>
    <span class="muted">
      {cost === 0 ? 'No cost' : `Cost ${cost.toLocaleString('en', { signDisplay: 'always' })}`}
    </span>
    <button onclick={onaccept}>{action}</button>
  </div>
  <p class="muted">{@render children()}</p>
  <Drawbacks violations={drawbacks} />
</Offer>
