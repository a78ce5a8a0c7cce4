<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { MOST } from '../../formats/value-schemas';
  import { balanceOf } from '../../ward/balance';
  import { addDays } from '../../ward/calendar';
  import { putPerson } from '../../ward/edits/staff';
  import type { Person, TermsChange } from '../../ward/ward';
  import ChoiceField from '../parts/ChoiceField.svelte';
  import DateField from '../parts/DateField.svelte';
  import Dialog from '../parts/Dialog.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import { contractOptions } from '../parts/lists';
  import TickList from '../parts/TickList.svelte';
  import { toHours } from '../parts/words';
  import type { Editor } from '../state/editor.svelte';

  const { editor, person, onclose }: { editor: Editor; person: Person; onclose: () => void } =
    $props();
  const { ward, view, period } = $derived(editor);

  let draft = $state.raw(untrack(() => person));
  const changes = $derived(draft.changes ?? []);
  const carried = untrack(() => toHours(balanceOf(view, view.people[ward.people.indexOf(person)])));
  let balance = $state(carried);

  function setChanges(changes: readonly TermsChange[]): void {
    draft = { ...draft, changes: changes.length > 0 ? changes : undefined };
  }

  function alter(index: number, part: Partial<TermsChange>): void {
    setChanges(changes.with(index, { ...changes[index], ...part }));
  }

  function addChange(): void {
    const latest = changes.at(-1);
    const { contractId, skillIds } = latest ?? draft;
    setChanges([
      ...changes,
      { from: latest ? addDays(latest.from, 1) : period.start, contractId, skillIds },
    ]);
  }

  function save(): string | undefined {
    const stated = balance !== carried && {
      balance: { before: period.start, minutes: Math.round(balance * 60) },
    };
    return editor.attempt(`change ${person.name}`, (ward) =>
      putPerson(ward, { ...draft, ...stated }),
    );
  }
</script>

<Dialog title={person.name} action="Save" onsubmit={save} {onclose}>
  <div class="fields">
    <DateField
      label="First day in post"
      date={draft.first}
      onchange={(first) => (draft = { ...draft, first })}
    />
    <DateField
      label="Last day in post"
      date={draft.last}
      onchange={(last) => (draft = { ...draft, last })}
    />
  </div>
  <label class="field">
    <span>Hours over contract brought into {period.name}; negative if they owe hours</span>
    <input
      type="number"
      required
      step="any"
      min={-MOST.balanceMinutes / 60}
      max={MOST.balanceMinutes / 60}
      bind:value={balance}
    />
  </label>
  <p class="muted">
    The balance is added up from earlier rosters. Change it to start from your own figure, or when
    hours are paid out.
  </p>
  {#each changes as change, index (index)}
    <fieldset class="card stack" aria-label="Change {index + 1}">
      <div class="fields">
        <DateField
          label="New terms from"
          required
          date={change.from}
          onchange={(from) => from && alter(index, { from })}
        />
        <ChoiceField
          label="Contract"
          options={contractOptions(ward)}
          bind:value={() => change.contractId, (contractId) => alter(index, { contractId })}
        />
        <IconButton
          icon={X}
          label="Remove this change"
          onclick={() => setChanges(changes.toSpliced(index, 1))}
        />
      </div>
      <TickList
        label="Skills"
        items={ward.skills}
        ids={change.skillIds}
        onchange={(skillIds) => alter(index, { skillIds })}
      />
    </fieldset>
  {/each}
  <p>
    <button type="button" onclick={addChange}><Plus />Change contract or skills from a date</button>
  </p>
</Dialog>
