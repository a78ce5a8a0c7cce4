<script lang="ts">
  let { start = $bindable(), end = $bindable() }: { start: string; end: string } = $props();
</script>

<label class="field"><span>From</span><input type="time" required bind:value={start} /></label>
<label class="field"><span>Until</span><input type="time" required bind:value={end} /></label>
