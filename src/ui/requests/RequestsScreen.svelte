<script lang="ts">
  import { daysBetween } from '../../ward/calendar';
  import { addRequests } from '../../ward/edits/requests';
  import type { Priority } from '../../ward/ward';
  import AddForm from '../parts/AddForm.svelte';
  import ChoiceField from '../parts/ChoiceField.svelte';
  import DateRange from '../parts/DateRange.svelte';
  import ListFilter from '../parts/ListFilter.svelte';
  import { optionsOf, PRIORITY_OPTIONS } from '../parts/lists';
  import Page from '../parts/Page.svelte';
  import RuleNeeded from '../parts/RuleNeeded.svelte';
  import ShortList from '../parts/ShortList.svelte';
  import type { Editor } from '../state/editor.svelte';
  import { toast } from '../state/toast.svelte';
  import { countOf } from '../../rules/words';
  import Preferences from './Preferences.svelte';
  import RequestTable from './RequestTable.svelte';
  import { wishOf, wishOptions } from './wishes';

  const { editor }: { editor: Editor } = $props();
  const { ward, view, period } = $derived(editor);

  let personId = $state('');
  let wish = $state('');
  let priority = $state<Priority>('medium');
  let first = $derived(period.start);
  let last = $state('');

  let shownPersonId = $state<string>();
  let allDates = $state(false);
  const listed = $derived(
    ward.requests
      .filter((request) => shownPersonId === undefined || request.personId === shownPersonId)
      .filter(({ date }) => allDates || view.contains(view.dayOf(date)))
      .sort((a, b) => daysBetween(b.date, a.date)),
  );

  function add(): void {
    const asked = { personId, ...wishOf(wish), priority };
    const end = last || first;
    if (!editor.edit('add a request', (ward) => addRequests(ward, asked, first, end))) return;
    toast.say(`Added ${countOf(daysBetween(first, end) + 1, 'request')}.`, () => editor.undo());
    allDates ||= !view.contains(view.dayOf(first));
    last = '';
  }
</script>

<Page
  title="Requests"
  about="Days and shifts that staff have asked for, or asked not to have. Higher priorities are met first."
>
  <RuleNeeded {editor} subject="Requests" kind="requests" priority="must" />
  {#if ward.people.length === 0}
    <p class="card empty"><a href="#staff">Add your staff</a> before their requests.</p>
  {:else}
    <div class="card">
      <AddForm action="Add request" onadd={add}>
        <ChoiceField label="Person" options={optionsOf(ward.people)} bind:value={personId} />
        <ChoiceField label="Asks for" options={wishOptions(ward)} bind:value={wish} />
        <DateRange bind:first bind:last />
        <ChoiceField label="Priority" options={PRIORITY_OPTIONS} bind:value={priority} />
      </AddForm>
    </div>
    <section class="card stack">
      <ListFilter
        {editor}
        heading={countOf(listed.length, 'request')}
        bind:personId={shownPersonId}
        bind:allDates
      />
      {#if listed.length > 0}
        <ShortList items={listed}>
          {#snippet children(requests)}<RequestTable {editor} {requests} />{/snippet}
        </ShortList>
      {:else}
        <p class="empty">Add a request with the form above.</p>
      {/if}
    </section>
    <Preferences {editor} />
  {/if}
</Page>
