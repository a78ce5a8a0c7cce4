<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import { bedCount } from '../../../patients/floor';
  import { addStation, putEquipment, putRoom, putStation } from '../../../patients/floor-edits';
  import { removeEquipment, removeRoom, removeStation } from '../../../patients/floor-edits';
  import { changeSettings } from '../../../patients/plan';
  import { roomLabel } from '../../../patients/words';
  import { countOf } from '../../../rules/words';
  import { newId } from '../../../ward/edits/items';
  import { BOARD_LIMITS, type Room } from '../../../ward/patients';
  import Entry from '../../parts/Entry.svelte';
  import IconButton from '../../parts/IconButton.svelte';
  import NamedList from '../../parts/NamedList.svelte';
  import NumberEntry from '../../parts/NumberEntry.svelte';
  import TickList from '../../parts/TickList.svelte';
  import AddRooms from './AddRooms.svelte';
  import type { BoardState } from '../board-state.svelte';
  import FloorEditor from './FloorEditor.svelte';

  const { area }: { area: BoardState } = $props();
  const { editor, board } = $derived(area);

  function change(room: Room, changes: Partial<Room>): void {
    const name = roomLabel(room);
    area.change(
      `change ${name}`,
      (ward) => putRoom(ward, { ...room, ...changes }),
      `Changed ${name}.`,
    );
  }

  function remove(room: Room): void {
    const name = roomLabel(room);
    area.change(`remove ${name}`, (ward) => removeRoom(ward, room.id), `Removed ${name}.`);
  }
</script>

{#if board.rooms.length > 0 && board.patients.length === 0}
  <div class="note good row wrap">
    <p class="grow">When the rooms are right, say who takes patients, and then admit the first.</p>
    <button onclick={() => (area.tab = 'Set up nurses')}>Next: set up nurses</button>
  </div>
{/if}
<div class="halves">
  <section class="card stack">
    <h2>{countOf(board.rooms.length, 'room')}, {countOf(bedCount(board), 'bed')}</h2>
    {#if board.rooms.length === 0}
      <p class="muted">
        Add the rooms and bays, one size at a time. They are numbered, and you can then rename them.
      </p>
    {/if}
    <AddRooms {editor} />
    {#if board.rooms.length > 0}
      <table class="list">
        <thead>
          <tr>
            <th class="name">Name</th><th>Beds</th>{#if board.equipment.length > 0}<th>
                Equipment
              </th>{/if}
            <th><span class="unseen">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          {#each board.rooms as room (room.id)}
            {@const label = roomLabel(room)}
            <tr>
              <td>
                <Entry
                  label="Name of {label}"
                  value={room.name}
                  onenter={(name) => change(room, { name })}
                />
              </td>
              <td>
                <NumberEntry
                  label="Beds in {label}"
                  required
                  min="1"
                  max={BOARD_LIMITS.beds}
                  value={room.beds}
                  onenter={(beds = room.beds) => change(room, { beds })}
                />
              </td>
              {#if board.equipment.length > 0}<td>
                  <TickList
                    label="Equipment in {label}"
                    items={board.equipment}
                    ids={room.equipmentIds}
                    onchange={(equipmentIds) => change(room, { equipmentIds })}
                  />
                </td>{/if}
              <td class="actions">
                <IconButton icon={Trash} label="Remove {label}" onclick={() => remove(room)} />
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
  </section>
  <div class="stack">
    <section class="card stack">
      <div class="row wrap">
        <h2 class="grow">Floor plan</h2>
        <span class="muted">Metres across one square</span>
        <NumberEntry
          label="Metres across one square"
          required
          min="1"
          max={BOARD_LIMITS.metresPerSquare}
          value={board.settings.metresPerSquare}
          onenter={(metresPerSquare = 1) =>
            editor.edit('change the scale of the floor plan', (ward) =>
              changeSettings(ward, { metresPerSquare }),
            )}
        />
      </div>
      <FloorEditor {editor} />
      <p class="muted">
        It gives the floor its shape, and the distances that nurses walk. To move a room or a
        station, select it and then an empty square. Dragging and the arrow keys work too.
      </p>
    </section>
    <div class="halves">
      <NamedList
        {editor}
        title="Stations"
        about="Places that nurses keep walking to."
        noun="station"
        example="Drug room"
        items={board.stations}
        add={addStation}
        put={putStation}
        remove={removeStation}
      />
      <NamedList
        {editor}
        title="Equipment"
        about="What some rooms have, and some patients need."
        noun="equipment"
        example="Oxygen"
        items={board.equipment}
        add={(ward, name) => putEquipment(ward, { id: newId(), name })}
        put={putEquipment}
        remove={removeEquipment}
      />
    </div>
  </div>
</div>

<style>
  .halves {
    --least: 560px;
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, var(--least)), 1fr));
    align-items: start;
    gap: 12px;
  }
  .halves .halves {
    --least: 280px;
  }
  .name {
    width: 130px;
  }
</style>
