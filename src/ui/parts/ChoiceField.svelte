<script lang="ts" generics="Value">
  import Choice from './Choice.svelte';

  interface Props {
    label: string;
    value: Value;
    options: readonly (readonly [value: Value, name: string])[];
  }
  let { label, value = $bindable(), options }: Props = $props();

  // What was chosen can be removed, or undone, while the form is on show.
  $effect(() => {
    if (options.length > 0 && !options.some(([option]) => option === value)) value = options[0][0];
  });
</script>

<label class="field">
  <span>{label}</span>
  <Choice {label} {value} {options} onchoose={(chosen) => (value = chosen)} />
</label>
