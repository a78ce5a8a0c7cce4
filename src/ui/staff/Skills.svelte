<script lang="ts">
  import { removeSkill } from '../../planning/rule-edits';
  import { newId, withoutItem } from '../../ward/edits/items';
  import { putSkill } from '../../ward/edits/staff';
  import Choice from '../parts/Choice.svelte';
  import { optionsOf } from '../parts/lists';
  import NamedList from '../parts/NamedList.svelte';
  import type { Editor } from '../state/editor.svelte';

  const { editor }: { editor: Editor } = $props();
  const { skills } = $derived(editor.ward);
</script>

<NamedList
  {editor}
  title="Skills"
  about="Roles or grades that Demand can ask for. On each shift, a person works as one of theirs."
  noun="skill"
  items={skills}
  add={(ward, name) => putSkill(ward, { id: newId(), name })}
  put={putSkill}
  remove={removeSkill}
  heading="May also work as"
>
  {#snippet column({ id, name, coversId }, change)}
    <Choice
      label="{name} may also work as"
      value={coversId}
      options={[[undefined, 'Nothing else'], ...optionsOf(withoutItem(skills, id))]}
      onchoose={(coversId) => change({ coversId })}
    />
  {/snippet}
</NamedList>
