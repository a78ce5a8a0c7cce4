<script lang="ts">
  import { removeUnit } from '../../planning/rule-edits';
  import { addUnit, copyDemand, putUnit } from '../../ward/edits/units';
  import { homeUnitId } from '../../ward/units';
  import type { Unit } from '../../ward/ward';
  import AddByName from '../parts/AddByName.svelte';
  import Entry from '../parts/Entry.svelte';
  import RemoveButton from '../parts/RemoveButton.svelte';
  import type { Editor } from '../state/editor.svelte';
  import { UnitFilter } from '../state/unit-filter.svelte';

  const { editor }: { editor: Editor } = $props();
  const { units = [], people, demand } = $derived(editor.ward);
  const lineCount = ({ id }: Unit): number => demand.filter(({ unitId }) => unitId === id).length;
  const model = $derived(units.find(lineCount));

  function change(unit: Unit, changes: Partial<Unit>): boolean {
    return editor.edit('change a unit', (ward) => putUnit(ward, { ...unit, ...changes }));
  }

  function togglePool(unit: Unit, event: Event): void {
    if (!change(unit, { pool: !unit.pool || undefined })) event.preventDefault();
  }
</script>

<section class="card stack">
  <div>
    <h2>Units and float pools</h2>
    <p class="muted">
      {#if units.length === 0}
        Start by naming the unit that this ward is now. It takes all the staff, demand and shifts.
        Then add the others.
      {:else if units.length === 1}
        Now add the other units. You can then give each its demand, and say who may work where.
      {:else}
        Each unit has its own demand. A float pool has none: its staff work wherever they are
        needed.
      {/if}
    </p>
  </div>
  {#if units.length > 0}
    <table class="list">
      <thead>
        <tr>
          <th>Name</th><th class="code">Code</th><th>Staff</th><th>Float pool</th><th>
            Demand
          </th><th><span class="unseen">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        {#each units as unit (unit.id)}
          {@const { id, name } = unit}
          <tr>
            <td>
              <Entry
                label="Name of {name}"
                value={name}
                onenter={(name) => change(unit, { name })}
              />
            </td>
            <td>
              <Entry
                label="Code of {name}"
                value={unit.code}
                maxlength={6}
                onenter={(code) => change(unit, { code: code.trim() })}
              />
            </td>
            <td>{people.filter((person) => homeUnitId(person) === id).length}</td>
            <td>
              <input
                type="checkbox"
                aria-label="{name} is a float pool"
                checked={!!unit.pool}
                onclick={(event) => togglePool(unit, event)}
              />
            </td>
            <td>
              {#if unit.pool}–
              {:else if model && lineCount(unit) === 0}
                <button
                  onclick={() =>
                    editor.edit('copy the demand', (ward) => copyDemand(ward, model.id, id))}
                >
                  Copy from {model.code}
                </button>
              {:else}
                <a
                  href="#demand"
                  aria-label="Change the demand of {name}"
                  onclick={() => (UnitFilter.of(editor).unitId = id)}
                >
                  Change
                </a>
              {/if}
            </td>
            <td class="actions">
              <RemoveButton {editor} {name} edit={(ward) => removeUnit(ward, id)} />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  <AddByName {editor} noun="unit" add={addUnit} />
</section>

<style>
  .code {
    width: 84px;
  }
</style>
