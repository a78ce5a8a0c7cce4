<!-- @component A card of things that are added, renamed and removed by name. -->
<script lang="ts" generics="Item extends { id: string; name: string }">
  import type { Snippet } from 'svelte';
  import type { Ward } from '../../ward/ward';
  import type { Editor } from '../state/editor.svelte';
  import AddByName from './AddByName.svelte';
  import Entry from './Entry.svelte';
  import RemoveButton from './RemoveButton.svelte';

  interface Props {
    editor: Editor;
    title: string;
    about: string;
    noun: string;
    example?: string;
    items: readonly Item[];
    add: (ward: Ward, name: string) => Ward;
    put: (ward: Ward, item: Item) => Ward;
    remove: (ward: Ward, id: string) => Ward;
    /** The heading of `column`, which stands between the names and the actions. */
    heading?: string;
    column?: Snippet<[item: Item, change: (changes: Partial<Item>) => void]>;
    actions?: Snippet<[Item]>;
  }
  const {
    editor,
    title,
    about,
    noun,
    example,
    items,
    add,
    put,
    remove,
    heading,
    column,
    actions,
  }: Props = $props();

  function change(item: Item, changes: Partial<Item> | { name: string }): void {
    editor.edit(`change ${item.name}`, (ward) => put(ward, { ...item, ...changes }));
  }
</script>

<section class="card stack" aria-label={title}>
  <div>
    <h2>{title}</h2>
    <p class="muted">{about}</p>
  </div>
  {#if items.length > 0}
    <table class="list">
      {#if column}<thead>
          <tr>
            <th>Name</th><th class="other">{heading}</th><th>
              <span class="unseen">Actions</span>
            </th>
          </tr>
        </thead>{/if}
      <tbody>
        {#each items as item (item.id)}
          {@const { id, name } = item}
          <tr>
            <td>
              <Entry
                label="Name of {name}"
                value={name}
                onenter={(name) => change(item, { name })}
              />
            </td>
            {#if column}<td class="other">
                {@render column(item, (changes) => change(item, changes))}
              </td>{/if}
            <td class="actions">
              {@render actions?.(item)}
              <RemoveButton {editor} {name} edit={(ward) => remove(ward, id)} />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  <AddByName {editor} {noun} {example} {add} />
</section>

<style>
  .other {
    white-space: nowrap;
  }
  .other :global(select) {
    width: 124px;
  }
</style>
