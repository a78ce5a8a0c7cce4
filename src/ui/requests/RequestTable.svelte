<script lang="ts">
  import { isGranted } from '../../rules/wishes';
  import { cellName } from '../../rules/words';
  import { cellAt } from '../../ward/edits/cells';
  import { putRequest, removeRequest } from '../../ward/edits/requests';
  import { isRostered } from '../../ward/roster';
  import type { Request } from '../../ward/ward';
  import Choice from '../parts/Choice.svelte';
  import { PRIORITY_OPTIONS } from '../parts/lists';
  import RemoveButton from '../parts/RemoveButton.svelte';
  import { fullDate } from '../parts/words';
  import type { Editor } from '../state/editor.svelte';
  import { wishKey, wishOf, wishOptions } from './wishes';

  const { editor, requests }: { editor: Editor; requests: readonly Request[] } = $props();
  const { ward, view } = $derived(editor);
  const wishes = $derived(wishOptions(ward));
  const allowsShortRest = $derived(
    ward.rules.some(({ kind, params }) => kind === 'rest' && params.onRequest !== undefined),
  );
  const hasRoster = $derived(isRostered(ward, view.period));

  function change(request: Request, changes: Partial<Request>): void {
    editor.edit('change a request', (ward) => putRequest(ward, { ...request, ...changes }));
  }
</script>

<table class="list">
  <thead>
    <tr>
      <th>Date</th><th>Person</th><th>Asks for</th><th>Priority</th>
      {#if allowsShortRest}<th>Agrees to a short rest before</th>{/if}
      <th>{hasRoster ? 'In the roster' : ''}</th>
      <th><span class="unseen">Actions</span></th>
    </tr>
  </thead>
  <tbody>
    {#each requests as request (request.id)}
      <tr>
        <td>{fullDate(request.date)}</td>
        <th scope="row">{ward.people.find(({ id }) => id === request.personId)?.name}</th>
        <td>
          <Choice
            label="What is asked for"
            value={wishKey(request)}
            options={wishes}
            onchoose={(key) => change(request, wishOf(key))}
          />
        </td>
        <td>
          <Choice
            label="Priority of the request"
            value={request.priority}
            options={PRIORITY_OPTIONS}
            onchoose={(priority) => change(request, { priority, weight: undefined })}
          />
          {#if request.weight !== undefined}<span class="muted">weight {request.weight}</span>{/if}
        </td>
        {#if allowsShortRest}
          <td>
            {#if request.wish === 'for' || request.shortRest}
              <input
                type="checkbox"
                aria-label="Agrees to a short rest before"
                checked={!!request.shortRest}
                onchange={() =>
                  change(request, { shortRest: request.shortRest ? undefined : true })}
              />
            {/if}
          </td>
        {/if}
        <td>
          {#if hasRoster && view.contains(view.dayOf(request.date))}
            {@const cell = cellAt(ward, request)}
            {#if isGranted(view, request, cell)}<span class="muted">Met</span>
            {:else}<span class="unmet">Not met: has {cellName(view, cell)}</span>{/if}
          {/if}
        </td>
        <td class="actions">
          <RemoveButton
            {editor}
            name="the request"
            edit={(ward) => removeRequest(ward, request.id)}
          />
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  .unmet {
    color: var(--warn);
    font-weight: 600;
  }
</style>
