<script lang="ts">
  import { weekdayNames } from '../../rules/day-filter';
  import { listOf } from '../../rules/words';
  import { newId } from '../../ward/edits/items';
  import { putPreference, removePreference } from '../../ward/edits/requests';
  import type { Preference } from '../../ward/ward';
  import AddForm from '../parts/AddForm.svelte';
  import Choice from '../parts/Choice.svelte';
  import ChoiceField from '../parts/ChoiceField.svelte';
  import { optionsOf, PRIORITY_OPTIONS } from '../parts/lists';
  import RemoveButton from '../parts/RemoveButton.svelte';
  import WeekdayTicks from '../parts/WeekdayTicks.svelte';
  import { wishName } from '../parts/words';
  import type { Editor } from '../state/editor.svelte';
  import { wishOf, wishOptions } from './wishes';

  const { editor }: { editor: Editor } = $props();
  const ward = $derived(editor.ward);

  let personId = $state('');
  let wish = $state('');
  let weekdays = $state.raw<number[]>([]);

  function put(preference: Preference): boolean {
    return editor.edit('set a standing preference', (ward) => putPreference(ward, preference));
  }

  function add(): void {
    if (put({ id: newId(), personId, weekdays, ...wishOf(wish), priority: 'low' })) weekdays = [];
  }
</script>

<section class="card stack">
  <div>
    <h2>Standing preferences</h2>
    <p class="muted">
      These hold every week, in every period, except on days with a request or leave.
    </p>
  </div>
  <AddForm action="Add preference" onadd={add}>
    <ChoiceField label="Who" options={optionsOf(ward.people)} bind:value={personId} />
    <ChoiceField label="Prefers" options={wishOptions(ward)} bind:value={wish} />
    <div class="ticks"><WeekdayTicks {weekdays} onchange={(chosen) => (weekdays = chosen)} /></div>
  </AddForm>
  {#if ward.preferences?.length}
    <table class="list">
      <thead>
        <tr>
          <th>Person</th><th>Prefers</th><th>On</th><th>Priority</th><th>
            <span class="unseen">Actions</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {#each ward.preferences as preference (preference.id)}
          <tr>
            <th scope="row">{ward.people.find(({ id }) => id === preference.personId)?.name}</th>
            <td>{wishName(ward, preference)}</td>
            <td>{listOf(weekdayNames(preference.weekdays), 'and')}</td>
            <td>
              <Choice
                label="Priority of the preference"
                value={preference.priority}
                options={PRIORITY_OPTIONS}
                onchoose={(priority) => put({ ...preference, priority, weight: undefined })}
              />
            </td>
            <td class="actions">
              <RemoveButton
                {editor}
                name="the preference"
                edit={(ward) => removePreference(ward, preference.id)}
              />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
</section>

<style>
  .ticks {
    padding-bottom: 5px;
  }
</style>
