<script lang="ts">
  import { WEEKDAY_NAMES } from '../../ward/calendar';
  import TickList from './TickList.svelte';

  const ITEMS = WEEKDAY_NAMES.map((name, weekday) => ({
    id: String(weekday),
    name: name.slice(0, 3),
  }));

  const {
    weekdays,
    onchange,
  }: { weekdays: readonly number[]; onchange: (weekdays: number[]) => unknown } = $props();
</script>

<TickList
  label="Weekdays"
  items={ITEMS}
  ids={weekdays.map(String)}
  onchange={(ids) => onchange(ids.map(Number).sort())}
/>
