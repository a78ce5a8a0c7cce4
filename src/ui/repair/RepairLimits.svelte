<script lang="ts">
  import type { RepairWindow } from '../../planning/repair/repair-job';
  import Choice from '../parts/Choice.svelte';
  import { optionsOf } from '../parts/lists';
  import type { Repairing } from './repairing.svelte';

  const WINDOWS: [RepairWindow | undefined, string][] = [
    [undefined, 'As few as will do'],
    ['absent-days', 'Only the days named'],
    ['first-to-last', 'First to last day named'],
    ['to-end', 'From then to the end'],
    ['whole', 'Any day from today'],
  ];
  const CAPS: [number | undefined, string][] = [
    [undefined, 'No limit'],
    ...[1, 2, 3, 4, 5, 6, 8, 10, 15, 20].map((cap): [number, string] => [cap, String(cap)]),
  ];

  const { repairing }: { repairing: Repairing } = $props();
  const { editor, limits, leftAlone } = $derived(repairing);
  const others = $derived(editor.ward.people.filter(({ id }) => !leftAlone.includes(id)));
  const isLimited = $derived(limits.window !== undefined || limits.mostChanges !== undefined);

  function set(change: Partial<Repairing['limits']>): void {
    repairing.limits = { ...limits, ...change };
  }
</script>

<label class="tick">
  <input
    type="checkbox"
    checked={limits.emergency}
    onchange={() => set({ emergency: !limits.emergency })}
  />
  Emergency: keep only the Must rules
</label>
<details>
  <summary>Limits{isLimited ? ' (set)' : ''}</summary>
  <div class="limits">
    <span>Days to change</span>
    <Choice
      label="Days to change"
      value={limits.window}
      options={WINDOWS}
      onchoose={(window) => set({ window })}
    />
    <span>Most changes</span>
    <Choice
      label="Most changes"
      value={limits.mostChanges}
      options={CAPS}
      onchoose={(mostChanges) => set({ mostChanges })}
    />
    <span>Leave alone</span>
    <Choice
      label="Leave alone"
      value={undefined}
      options={[[undefined, 'Choose a person'], ...optionsOf(others)]}
      onchoose={(id) => id !== undefined && repairing.ruleOut(id)}
    />
    <label class="tick">
      <input
        type="checkbox"
        checked={editor.ward.makeUpHours}
        onchange={() =>
          editor.edit('change whether missed hours are made up', (ward) => ({
            ...ward,
            makeUpHours: ward.makeUpHours ? undefined : true,
          }))}
      />
      On this ward, missed hours are made up
    </label>
  </div>
</details>

<style>
  .limits {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: 4px 8px;
    padding-top: 4px;
  }
  .limits label {
    grid-column: span 2;
  }
</style>
