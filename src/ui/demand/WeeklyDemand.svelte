<script lang="ts">
  import ArrowRightToLine from '@lucide/svelte/icons/arrow-right-to-line';
  import { range } from '../../rules/spans';
  import { WEEKDAY_NAMES } from '../../ward/calendar';
  import { lineName } from '../../ward/demand';
  import { addDemandLine, removeDemandLine, setWeeklyNeed } from '../../ward/edits/demand';
  import type { DemandLine, Need } from '../../ward/ward';
  import AddForm from '../parts/AddForm.svelte';
  import ChoiceField from '../parts/ChoiceField.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import { optionsOf } from '../parts/lists';
  import RemoveButton from '../parts/RemoveButton.svelte';
  import ShiftChip from '../parts/ShiftChip.svelte';
  import type { Editor } from '../state/editor.svelte';
  import NeedEntries from './NeedEntries.svelte';
  import NeedHeading from './NeedHeading.svelte';

  const { editor }: { editor: Editor } = $props();
  const { demand, shifts, skills } = $derived(editor.ward);
  const workShifts = $derived(shifts.filter(({ kind }) => kind === 'work'));

  let shiftId = $state('');
  let skillId = $state<string>();

  function setNeed(line: DemandLine, weekdays: readonly number[], need: Need): void {
    editor.edit('change the demand', (ward) => setWeeklyNeed(ward, line.id, weekdays, need));
  }

  function add(): void {
    editor.edit('add a demand line', (ward) => addDemandLine(ward, shiftId, skillId));
  }
</script>

<section class="card stack">
  <h2>A usual week</h2>
  {#if demand.length > 0}
    <table class="list">
      <thead>
        <tr>
          <th>Shift and skill</th>
          {#each WEEKDAY_NAMES as weekday (weekday)}
            <th class="weekday">
              <NeedHeading title={weekday} />
            </th>
          {/each}
          <th><span class="unseen">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        {#each demand as line (line.id)}
          {@const name = lineName(editor.ward, line)}
          <tr>
            <th scope="row">
              <div class="row">
                <ShiftChip shift={editor.view.shift(line.shiftId)} />
                {name}
              </div>
            </th>
            {#each line.weekly as need, weekday (weekday)}
              <td class="weekday" class:weekend={weekday >= 5}>
                <NeedEntries
                  label="{name} on {WEEKDAY_NAMES[weekday]}"
                  {need}
                  onchange={(changed) => setNeed(line, [weekday], changed)}
                />
              </td>
            {/each}
            <td class="actions">
              <IconButton
                icon={ArrowRightToLine}
                label="Copy Monday to every day for {name}"
                onclick={() => setNeed(line, range(0, 7), line.weekly[0])}
              />
              <RemoveButton
                {editor}
                name="the demand line"
                edit={(ward) => removeDemandLine(ward, line.id)}
              />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  {#if workShifts.length > 0}
    <AddForm action="Add line" onadd={add}>
      <ChoiceField label="Shift" options={optionsOf(workShifts)} bind:value={shiftId} />
      <ChoiceField
        label="Counting"
        options={[[undefined, 'Everyone on the shift'], ...optionsOf(skills)]}
        bind:value={skillId}
      />
    </AddForm>
  {:else}
    <p class="empty">
      The ward has no working shifts. <a href="#shifts">Add a shift type</a> first.
    </p>
  {/if}
</section>

<style>
  .weekday {
    width: 124px;
    border-left: 1px solid var(--line);
  }
  .weekend {
    background: var(--desk);
  }
</style>
