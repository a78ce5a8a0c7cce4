<script lang="ts">
  import { openVacancy } from '../../planning/cover/who-can-take';
  import { checkPeriod, type Violation } from '../../rules/check';
  import { cellAt } from '../../ward/edits/cells';
  import { publishedCell } from '../../ward/edits/publish';
  import { isRostered } from '../../ward/roster';
  import Reasons from '../reasons/Reasons.svelte';
  import RosterActions from '../repair/RosterActions.svelte';
  import { SpareWorker } from '../repair/spare-worker';
  import type { Editor } from '../state/editor.svelte';
  import CellBar from './CellBar.svelte';
  import FirstSteps from './FirstSteps.svelte';
  import { GridCommands } from './grid/commands.svelte';
  import { isSerious, Marks, type Baseline } from './grid/marks';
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
  const violations = $derived.by(() => {
    if (grid.shown !== editor.view) return checkPeriod(grid.shown).violations;
    return isBegun ? editor.report.violations : [];
  });
  const baseline = $derived.by((): Baseline | undefined => {
    const [{ preview }, { publication }] = [grid, editor];
    if (preview) return { kind: 'preview', cellAt: (place) => cellAt(preview.against, place) };
    return (
      publication && { kind: 'published', cellAt: (place) => publishedCell(publication, place) }
    );
  });
  // The lesser marks would flicker all over a roster that is still being made.
  const marks = $derived(
    new Marks(grid.shown, editor.solving.run ? violations.filter(isSerious) : violations, baseline),
  );

  const workers = new SpareWorker();
  const mayRepair = $derived(editor.publication !== undefined || grid.job !== undefined);
  $effect(() => {
    if (!mayRepair) return;
    workers.prepare();
    void loadPanels().catch(() => undefined);
    return () => workers.release();
  });

  const periodId = $derived(editor.period.id);
  $effect(() => {
    if (periodId) grid.job = undefined;
  });

  function loadPanels() {
    return import('../repair/JobPanel.svelte');
  }

  function closeJob(): void {
    grid.job = undefined;
    grid.cursor.refocus();
  }

  function fill(gap: Violation): void {
    const vacancy = openVacancy(editor.view, gap);
    grid.cursor.selectViolation(gap);
    grid.job = vacancy && { vacancy };
  }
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
      {#each grid.job ? [grid.job] : [] as job (job)}
        {#await loadPanels() then { default: JobPanel }}
          <JobPanel {grid} {workers} {job} onclose={closeJob} />
        {:catch}
          <p class="empty">This could not be loaded. Reload the page to try again.</p>
        {/await}
      {:else}
        <SolveControls solving={editor.solving} />
        {#if isBegun && !editor.solving.run}<RosterActions {grid} />{/if}
        <div class="findings stack">
          <SolveStatus solving={editor.solving} />
          {#if isBegun && !editor.solving.run && !editor.solving.current}
            <p class="muted hint">
              Cost {costInWords(editor.report)}. Make roster may change any shift that is not pinned{editor.publication
                ? ' or past'
                : ''}.
            </p>{/if}
          <Reasons {editor} />
          {#if isBegun}
            <ProblemList
              report={editor.report}
              onshow={(found) => grid.cursor.selectViolation(found)}
              onfill={fill}
            />
          {:else if !editor.solving.run}
            <FirstSteps view={editor.view} />
          {/if}
        </div>
      {/each}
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
