<script lang="ts">
  import { isRostered } from '../../ward/roster';
  import type { Editor } from '../state/editor.svelte';
  import CellBar from './CellBar.svelte';
  import FirstSteps from './FirstSteps.svelte';
  import { GridCommands } from './grid/commands.svelte';
  import { isSerious, Marks } from './grid/marks';
  import RosterGrid from './grid/RosterGrid.svelte';
  import { costInWords } from './problem-groups';
  import ProblemList from './ProblemList.svelte';
  import RosterToolbar from './RosterToolbar.svelte';
  import SolveControls from './solve/SolveControls.svelte';
  import SolveStatus from './solve/SolveStatus.svelte';

  const { editor }: { editor: Editor } = $props();

  const grid = $derived(new GridCommands(editor));
  // An empty roster breaks nearly every rule, which is no news to anyone.
  const isBegun = $derived(
    editor.solving.current !== undefined || isRostered(editor.ward, editor.period),
  );
  const violations = $derived(isBegun ? editor.report.violations : []);
  // The lesser marks would flicker all over a roster that is still being made.
  const marks = $derived(
    new Marks(editor.view, editor.solving.run ? violations.filter(isSerious) : violations),
  );
</script>

<h1 class="unseen">Roster</h1>
{#if editor.ward.people.length === 0}
  <p class="empty">This ward has no staff yet. <a href="#staff">Add your staff</a> to begin.</p>
{:else}
  <div class="screen">
    <section>
      <RosterToolbar {grid} />
      <RosterGrid {grid} {marks} />
      <CellBar {grid} {marks} />
    </section>
    <aside aria-label="Roster check">
      <SolveControls solving={editor.solving} />
      <div class="findings stack">
        <SolveStatus solving={editor.solving} />
        {#if isBegun && !editor.solving.run && !editor.solving.current}
          <p class="muted hint">
            Cost {costInWords(editor.report)}. Make roster may change any shift that is not pinned.
          </p>{/if}
        {#if isBegun}
          <ProblemList
            report={editor.report}
            onshow={(found) => grid.cursor.selectViolation(found)}
          />
        {:else if !editor.solving.run}
          <FirstSteps view={editor.view} />
        {/if}
      </div>
    </aside>
  </div>
{/if}

<style>
  .screen {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(262px, 21.5vw, 380px);
    height: 100%;
  }
  section,
  aside {
    display: flex;
    flex-direction: column;
  }
  aside {
    border-left: 1px solid var(--line-strong);
  }
  .hint {
    font-size: 12px;
  }
  .findings {
    flex: 1;
    gap: 10px;
    padding: 4px 10px 64px;
    overflow-y: auto;
  }
</style>
