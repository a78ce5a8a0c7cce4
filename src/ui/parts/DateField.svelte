<!-- @component A date that may be left empty. -->
<script lang="ts">
  import type { IsoDate } from '../../ward/ward';
  import { isWardDate } from '../../formats/value-schemas';
  import { DATE_LIMITS } from './words';

  interface Props {
    label: string;
    date: IsoDate | undefined;
    required?: boolean;
    onchange: (date: IsoDate | undefined) => unknown;
  }
  const { label, date, required = false, onchange }: Props = $props();

  // A half-typed year is not passed on, and the form's own check refuses it.
  function enter({ value }: HTMLInputElement): void {
    if (value === '' || isWardDate(value)) onchange(value || undefined);
  }
</script>

<label class="field">
  <span>{label}</span>
  <input
    type="date"
    {required}
    {...DATE_LIMITS}
    value={date ?? ''}
    oninput={({ currentTarget }) => enter(currentTarget)}
  />
</label>
