<script lang="ts">
  import { untrack } from 'svelte';
  import { filterPhrase } from '../../rules/day-filter';
  import type { DayFilter } from '../../ward/ward';
  import DateField from '../parts/DateField.svelte';
  import WeekdayTicks from '../parts/WeekdayTicks.svelte';

  interface Props {
    /** How the rule's sentence brings the days in. */
    words: string;
    filter: DayFilter | undefined;
    onchange: (filter: DayFilter | undefined) => void;
  }
  const { words, filter, onchange }: Props = $props();
  let open = $state(untrack(() => filter !== undefined));

  function change(changes: DayFilter): void {
    const changed = { ...filter, ...changes };
    onchange(filterPhrase(changed) === '' ? undefined : changed);
  }
</script>

<details bind:open>
  <summary class="muted">{words[0].toUpperCase()}{words.slice(1)} certain days</summary>
  <div class="stack">
    <div class="row wrap">
      <WeekdayTicks
        weekdays={filter?.weekdays ?? []}
        onchange={(weekdays) => change({ weekdays })}
      />
      <label class="tick">
        <input
          type="checkbox"
          checked={!!filter?.holidays}
          onchange={() => change({ holidays: filter?.holidays ? undefined : true })}
        />
        Holidays
      </label>
    </div>
    <div class="fields">
      <DateField label="From" date={filter?.first} onchange={(first) => change({ first })} />
      <DateField label="Up to" date={filter?.last} onchange={(last) => change({ last })} />
    </div>
  </div>
</details>

<style>
  .stack {
    margin-top: 8px;
  }
</style>
