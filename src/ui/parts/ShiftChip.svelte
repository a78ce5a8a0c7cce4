<script lang="ts">
  import type { Shift } from '../../ward/ward';

  const { shift }: { shift: Shift } = $props();
</script>

<span class="chip" style:--colour={shift.colour}>{shift.code}</span>
