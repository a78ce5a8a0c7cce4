<script lang="ts">
  import { untrack } from 'svelte';
  import { lineName } from '../../ward/demand';
  import { putDemandLine } from '../../ward/edits/demand';
  import type { DemandLine } from '../../ward/ward';
  import ChoiceField from '../parts/ChoiceField.svelte';
  import Dialog from '../parts/Dialog.svelte';
  import { optionsOf } from '../parts/lists';
  import type { Editor } from '../state/editor.svelte';
  import HoursFields from './HoursFields.svelte';

  const SHARES = [
    ...['Nothing', 'A quarter', 'A half', 'Three quarters', 'A whole person'].entries(),
  ];

  const { editor, line, onclose }: { editor: Editor; line: DemandLine; onclose: () => void } =
    $props();

  const original = untrack(() => line);
  const workShifts = untrack(() => editor.ward.shifts.filter(({ kind }) => kind === 'work'));
  const during = $state(original.during && { ...original.during });
  let shiftId = $state(original.shiftId);
  const others = $state(
    workShifts
      .filter(({ id }) => id !== original.shiftId)
      .map(({ id, name }) => ({
        id,
        name,
        quarters: original.alsoCounts?.find((also) => also.shiftId === id)?.quarters ?? 0,
      })),
  );

  function save(): string | undefined {
    const counted = others
      .filter(({ quarters }) => quarters > 0)
      .map(({ id, quarters }) => ({ shiftId: id, quarters }));
    const changes = during
      ? { shiftId, during: { ...during } }
      : { alsoCounts: counted.length > 0 ? counted : undefined };
    return editor.attempt('change a demand line', (ward) =>
      putDemandLine(ward, { ...line, ...changes }),
    );
  }
</script>

<Dialog title={lineName(editor.ward, line)} action="Save" onsubmit={save} {onclose}>
  {#if during}
    <p class="muted">
      Everyone at work counts, on whichever shift. The numbers must hold at every moment of these
      hours.
    </p>
    <div class="fields">
      <HoursFields bind:start={during.start} bind:end={during.end} />
      <ChoiceField
        label="Shift to book when short"
        options={optionsOf(workShifts)}
        bind:value={shiftId}
      />
    </div>
  {:else}
    <p class="muted">
      How much does someone on another shift count towards this one? A half shift might count as a
      half, and a long day as a whole person.
    </p>
    <div class="fields">
      {#each others as other (other.id)}
        <ChoiceField label={other.name} options={SHARES} bind:value={other.quarters} />
      {:else}
        <p>The ward has no other working shift.</p>
      {/each}
    </div>
  {/if}
</Dialog>
