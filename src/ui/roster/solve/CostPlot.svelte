<script lang="ts">
  import UPlot from 'uplot';
  import 'uplot/dist/uPlot.min.css';
  import type { TracePoint } from '../../../planning/solve-job';

  const HEIGHT = 92;
  const COST_COLOUR = '#0b6b87';
  const BOUND_COLOUR = '#1d7044';
  /** uPlot's arcsinh scale: logarithmic, as first rosters cost many times the last, but with a zero. */
  const ARCSINH = 4;

  const { trace, seconds }: { trace: readonly TracePoint[]; seconds: number } = $props();

  let holder: HTMLElement;
  let width = $state(0);
  let plot = $state.raw<UPlot>();
  const last = $derived(trace.at(-1)!);

  /** The lowest and highest figures, or just the lowest where their labels would collide. */
  function extremes({ data }: UPlot): number[] {
    const values = [...data[1], ...data[2]].filter((value) => typeof value === 'number');
    if (values.length === 0) return [];
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return most > least * 1.05 ? [least, most] : [least];
  }

  $effect(() => {
    const compact = new Intl.NumberFormat('en', { notation: 'compact' });
    const axis = { font: '10px sans-serif', stroke: '#586872', ticks: { show: false }, gap: 5 };
    const line = { width: 2, paths: UPlot.paths.stepped!({ align: 1 }), points: { show: false } };
    const made = new UPlot(
      {
        width: 0,
        height: HEIGHT,
        padding: [8, 10, 0, 0],
        cursor: { show: false },
        legend: { show: false },
        scales: {
          x: { time: false, range: (_, _least, most) => [0, most] },
          y: { distr: ARCSINH, range: (_, least, most) => [least * 0.92, most * 1.08 + 1] },
        },
        axes: [
          { ...axis, size: 20, grid: { show: false }, values: (_, at) => at.map((s) => `${s} s`) },
          {
            ...axis,
            size: 34,
            splits: extremes,
            filter: (_, at) => at,
            values: (_, at) => at.map((n) => compact.format(n)),
          },
        ],
        series: [
          {},
          { ...line, stroke: COST_COLOUR },
          { ...line, stroke: BOUND_COLOUR, dash: [4, 3] },
        ],
      },
      [[], [], []],
      holder,
    );
    plot = made;
    return () => made.destroy();
  });

  $effect(() => plot?.setSize({ width, height: HEIGHT }));
  $effect(() => {
    const points = [...trace, { ...last, seconds: Math.max(seconds, last.seconds) }];
    plot?.setData([
      points.map(({ seconds }) => seconds),
      points.map(({ cost }) => cost),
      points.map(({ bound }) => bound),
    ]);
  });
</script>

<div bind:this={holder} bind:clientWidth={width} role="img" aria-label="Cost over time"></div>
<p class="row muted">
  <span style:border-color={COST_COLOUR}></span>Cost
  {#if last.bound !== null}
    <span class="dashed" style:border-color={BOUND_COLOUR}></span>No roster can cost less
  {/if}
</p>

<style>
  p {
    gap: 5px;
    font-size: 11px;
  }
  span {
    width: 14px;
    border-top: 2px solid;
  }
  .dashed {
    margin-left: 8px;
    border-top-style: dashed;
  }
</style>
