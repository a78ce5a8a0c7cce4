<script lang="ts">
  import { removeSkill } from '../../planning/rule-edits';
  import { newId, withoutItem } from '../../ward/edits/items';
  import { putSkill } from '../../ward/edits/staff';
  import type { Skill } from '../../ward/ward';
  import Choice from '../parts/Choice.svelte';
  import Entry from '../parts/Entry.svelte';
  import { optionsOf } from '../parts/lists';
  import RemoveButton from '../parts/RemoveButton.svelte';
  import type { Editor } from '../state/editor.svelte';
  import AddByName from './AddByName.svelte';

  const { editor }: { editor: Editor } = $props();

  function change(skill: Skill, changes: Partial<Skill>): void {
    editor.edit('change a skill', (ward) => putSkill(ward, { ...skill, ...changes }));
  }
</script>

<section class="card stack">
  <div>
    <h2>Skills</h2>
    <p class="muted">On each shift, a person works as one of their skills.</p>
  </div>
  <table class="list">
    <thead>
      <tr><th>Name</th><th>May also work as</th><th><span class="unseen">Actions</span></th></tr>
    </thead>
    <tbody>
      {#each editor.ward.skills as skill (skill.id)}
        {@const { id, name } = skill}
        <tr>
          <td>
            <Entry
              label="Name of {name}"
              value={name}
              onenter={(name) => change(skill, { name })}
            />
          </td>
          <td>
            <Choice
              label="Grade below {name}"
              value={skill.coversId}
              options={[
                [undefined, 'Nothing else'],
                ...optionsOf(withoutItem(editor.ward.skills, id)),
              ]}
              onchoose={(coversId) => change(skill, { coversId })}
            />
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

<style>
  td :global(select) {
    width: 124px;
  }
</style>
