<script lang="ts">
  let { text = $bindable() }: { text: string } = $props();
</script>

<label class="field">
  <span>Staff names, one a line</span>
  <textarea
    rows="7"
    placeholder="Type them, or paste a column from your spreadsheet"
    bind:value={text}></textarea>
</label>
