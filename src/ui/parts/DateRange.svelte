<script lang="ts">
  import { DATE_LIMITS } from './words';

  let { first = $bindable(), last = $bindable() }: { first: string; last: string } = $props();
</script>

<label class="field">
  <span>First day</span>
  <input type="date" required {...DATE_LIMITS} bind:value={first} />
</label>
<label class="field">
  <span>Last day, if more than one</span>
  <input type="date" {...DATE_LIMITS} min={first} bind:value={last} />
</label>
