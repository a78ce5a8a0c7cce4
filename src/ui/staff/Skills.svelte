<script lang="ts">
  import { removeSkill } from '../../planning/rule-edits';
  import { newId } from '../../ward/edits/items';
  import { putSkill } from '../../ward/edits/staff';
  import Entry from '../parts/Entry.svelte';
  import RemoveButton from '../parts/RemoveButton.svelte';
  import type { Editor } from '../state/editor.svelte';
  import AddByName from './AddByName.svelte';

  const { editor }: { editor: Editor } = $props();

  function rename(id: string, name: string): void {
    editor.edit('rename a skill', (ward) => putSkill(ward, { id, name }));
  }
</script>

<section class="card stack">
  <div>
    <h2>Skills</h2>
    <p class="muted">On each shift, a person works as one of their skills.</p>
  </div>
  <table class="list">
    <tbody>
      {#each editor.ward.skills as { id, name } (id)}
        <tr>
          <td>
            <Entry label="Name of {name}" value={name} onenter={(text) => rename(id, text)} />
          </td>
          <td class="actions">
            <RemoveButton {editor} {name} edit={(ward) => removeSkill(ward, id)} />
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <AddByName
    {editor}
    noun="skill"
    add={(name) => (ward) => putSkill(ward, { id: newId(), name })}
  />
</section>
