<script lang="ts">
  import type { GridCommands } from '../roster/grid/commands.svelte';
  import CoverPanel from './CoverPanel.svelte';
  import RepairPanel from './RepairPanel.svelte';
  import type { SideJob } from './side-job';
  import type { SpareWorker } from './spare-worker';

  interface Props {
    grid: GridCommands;
    workers: SpareWorker;
    job: SideJob;
    onclose: () => void;
  }
  const { grid, workers, job, onclose }: Props = $props();
</script>

{#if 'vacancy' in job}
  <CoverPanel {grid} vacancy={job.vacancy} {onclose} />
{:else}
  <RepairPanel {grid} {workers} troubles={job.troubles} {onclose} />
{/if}
