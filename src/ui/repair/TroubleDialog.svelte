<script lang="ts">
  import { untrack } from 'svelte';
  import { requestFor, type Trouble } from '../../planning/sick-call/troubles';
  import { lineName } from '../../ward/demand';
  import { newId, RefusedEdit } from '../../ward/edits/items';
  import { frozenNotice } from '../../ward/edits/publish';
  import ChoiceField from '../parts/ChoiceField.svelte';
  import DateRange from '../parts/DateRange.svelte';
  import Dialog from '../parts/Dialog.svelte';
  import { contractOptions, optionsOf } from '../parts/lists';
  import TickList from '../parts/TickList.svelte';
  import { DATE_LIMITS } from '../parts/words';
  import type { GridCommands } from '../roster/grid/commands.svelte';
  import { today } from '../../ward/here';

  const TITLES = { absence: 'Absence', demand: 'More staff needed', starter: 'New starter' };
  const MOST_EXTRA = 100;

  interface Props {
    grid: GridCommands;
    type: Trouble['type'];
    /** The trouble that is being changed. Otherwise the selected cells fill the form. */
    draft?: Trouble | undefined;
    onsave: (trouble: Trouble) => void;
    onclose: () => void;
  }
  const { grid, type, draft, onsave, onclose }: Props = $props();
  const { ward, view, period } = $derived(grid.editor);

  const given = untrack(() => draft);
  const selected = untrack(() => grid.selectedAbsences()[0]);
  const absence = given?.type === 'absence' ? given : selected;
  const starter = given?.type === 'starter' ? given.person : undefined;
  const span = given ?? selected;

  let first = $state(span.first);
  let last = $state(span.last === span.first ? '' : span.last);
  let personId = $state(absence.personId);
  let shiftId = $state(absence.shiftId);
  let lineId = $state(given?.type === 'demand' ? given.lineId : '');
  let extra = $state(given?.type === 'demand' ? given.extra : 1);
  let name = $state(starter?.name ?? '');
  let contractId = $state(starter ? starter.contractId : '');
  let skillIds = $state.raw(starter?.skillIds ?? []);

  function troubleOf(): Trouble {
    const days = { first, last: last || first };
    if (type === 'absence') return { type, personId, shiftId, ...days };
    if (type === 'demand') return { type, lineId, extra, ...days };
    const person = { id: starter?.id ?? newId(), name: name.trim(), contractId, skillIds };
    return { type, person, first, last: view.dates.at(-1)! };
  }

  function save(): string | undefined {
    if (grid.editor.frozenDates().includes(first)) return frozenNotice(first);
    const trouble = troubleOf();
    try {
      requestFor(ward, period.id, [trouble], today());
    } catch (error) {
      if (error instanceof RefusedEdit) return error.message;
      throw error;
    }
    onsave(trouble);
  }
</script>

<Dialog title={TITLES[type]} action="Find options" onsubmit={save} {onclose}>
  <div class="fields">
    {#if type === 'absence'}
      <ChoiceField label="Person" options={optionsOf(ward.people)} bind:value={personId} />
      <ChoiceField
        label="Booked as"
        options={[
          [undefined, 'Sickness'],
          ...optionsOf(ward.shifts.filter(({ kind }) => kind === 'leave')),
        ]}
        bind:value={shiftId}
      />
    {:else if type === 'demand'}
      <ChoiceField
        label="Shift"
        options={ward.demand.map((line) => [line.id, lineName(ward, line)] as const)}
        bind:value={lineId}
      />
      <label class="field">
        <span>How many more</span>
        <input type="number" required min="1" max={MOST_EXTRA} bind:value={extra} />
      </label>
    {:else}
      <label class="field grow"><span>Name</span><input required bind:value={name} /></label>
      <ChoiceField label="Contract" options={contractOptions(ward)} bind:value={contractId} />
      <label class="field">
        <span>First day</span>
        <input type="date" required {...DATE_LIMITS} bind:value={first} />
      </label>
    {/if}
  </div>
  {#if type === 'starter'}
    <div class="field">
      <span>Skills</span>
      <TickList
        label="Skills"
        items={ward.skills}
        ids={skillIds}
        onchange={(ids) => (skillIds = ids)}
      />
    </div>
  {:else}
    <div class="fields"><DateRange bind:first bind:last /></div>
  {/if}
</Dialog>
