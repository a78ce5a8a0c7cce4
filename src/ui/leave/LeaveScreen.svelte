<script lang="ts">
  import { countOf } from '../../rules/words';
  import { daysBetween, lastDateOf } from '../../ward/calendar';
  import { newId } from '../../ward/edits/items';
  import { putLeave } from '../../ward/edits/requests';
  import type { Leave } from '../../ward/ward';
  import AddForm from '../parts/AddForm.svelte';
  import ChoiceField from '../parts/ChoiceField.svelte';
  import DateRange from '../parts/DateRange.svelte';
  import ListFilter from '../parts/ListFilter.svelte';
  import { optionsOf } from '../parts/lists';
  import Page from '../parts/Page.svelte';
  import ShortList from '../parts/ShortList.svelte';
  import type { Editor } from '../state/editor.svelte';
  import { toast } from '../state/toast.svelte';
  import LeaveTable from './LeaveTable.svelte';

  const { editor }: { editor: Editor } = $props();
  const { ward, period } = $derived(editor);
  const kinds = $derived(optionsOf(ward.shifts.filter(({ kind }) => kind === 'leave')));

  let personId = $state('');
  let shiftId = $state('');
  let first = $derived(period.start);
  let last = $state('');

  let shownPersonId = $state<string>();
  let allDates = $state(false);
  const touchesPeriod = ({ first, last }: Leave): boolean =>
    first <= lastDateOf(period) && last >= period.start;
  const listed = $derived(
    ward.leave
      .filter((leave) => (shownPersonId ?? leave.personId) === leave.personId)
      .filter((leave) => allDates || touchesPeriod(leave))
      .sort((a, b) => daysBetween(b.first, a.first)),
  );

  function book(): void {
    const leave = { id: newId(), personId, shiftId, first, last: last || first };
    if (!editor.edit('book leave', (ward) => putLeave(ward, leave))) return;
    const days = countOf(daysBetween(leave.first, leave.last) + 1, 'day');
    toast.say(`Booked ${days} of leave.`, () => editor.undo());
    allDates ||= !touchesPeriod(leave);
    last = '';
  }
</script>

<Page
  title="Leave"
  about="Nobody is given a shift while on leave. It counts as paid hours, up to the contract's hours in each week."
>
  {#if ward.people.length === 0}
    <p class="card empty"><a href="#staff">Add your staff</a> before their leave.</p>
  {:else if kinds.length === 0}
    <p class="card empty">
      To book leave, first <a href="#shifts">add a shift type</a> of the kind Leave.
    </p>
  {:else}
    <div class="card">
      <AddForm action="Book leave" onadd={book}>
        <ChoiceField label="Person" options={optionsOf(ward.people)} bind:value={personId} />
        <ChoiceField label="Kind of leave" options={kinds} bind:value={shiftId} />
        <DateRange bind:first bind:last />
      </AddForm>
    </div>
    <section class="card stack">
      <ListFilter
        {editor}
        heading={countOf(listed.length, 'booking')}
        bind:personId={shownPersonId}
        bind:allDates
      />
      {#if listed.length > 0}
        <ShortList items={listed}>
          {#snippet children(bookings)}<LeaveTable {editor} {bookings} {kinds} />{/snippet}
        </ShortList>
      {:else}
        <p class="empty">Book leave with the form above.</p>
      {/if}
    </section>
  {/if}
</Page>
