<script lang="ts">
  import { MOST } from '../../formats/value-schemas';
  import { setPay } from '../../ward/edits/details';
  import type { Pay } from '../../ward/ward';
  import Choice from '../parts/Choice.svelte';
  import { entriesOf } from '../parts/lists';
  import NumberEntry from '../parts/NumberEntry.svelte';
  import type { Editor } from '../state/editor.svelte';

  const PREMIUMS = entriesOf({
    nightPercent: 'Nights, % extra',
    weekendPercent: 'Weekends, % extra',
    holidayPercent: 'Holidays, % extra',
    overtimePercent: 'Overtime, % extra',
  });
  const AGENCY = 'Agency pay for an hour';

  const { editor }: { editor: Editor } = $props();
  const pay = $derived(editor.ward.pay);
  const currencies = $derived([
    ...new Set([...Intl.supportedValuesOf('currency'), ...(pay ? [pay.currency] : [])]),
  ]);

  function set(pay: Pay | undefined): void {
    editor.edit('change the pay rates', (ward) => setPay(ward, pay));
  }
</script>

<section class="card stack">
  <div>
    <h2>Pay</h2>
    <p class="muted">
      For showing what a roster costs. Hourly rates belong to each contract, under <a href="#staff">
        Staff
      </a>. Premiums add up.
    </p>
  </div>
  <div class="fields">
    <label class="field">
      <span>Currency</span>
      <Choice
        label="Currency"
        value={pay?.currency}
        options={[[undefined, 'None'], ...currencies.map((code) => [code, code] as const)]}
        onchoose={(currency) => set(currency === undefined ? undefined : { ...pay, currency })}
      />
    </label>
    {#if pay}
      {#each PREMIUMS as [name, label] (name)}
        <label class="field">
          <span>{label}</span>
          <NumberEntry
            {label}
            max={MOST.percent}
            value={pay[name]}
            onenter={(percent) => set({ ...pay, [name]: percent })}
          />
        </label>
      {/each}
      <label class="field">
        <span>{AGENCY}</span>
        <NumberEntry
          label={AGENCY}
          inMoney
          max={MOST.hourlyRate / 100}
          value={pay.agencyRate}
          onenter={(agencyRate) => set({ ...pay, agencyRate })}
        />
      </label>
    {/if}
  </div>
</section>
