<!-- @component Warns that what a screen edits has no effect, for want of the rule that applies it. -->
<script lang="ts">
  import { putRule } from '../../planning/rule-edits';
  import { newId } from '../../ward/edits/items';
  import type { Priority, Rule } from '../../ward/ward';
  import type { Editor } from '../state/editor.svelte';

  interface Props {
    editor: Editor;
    /** Begins the sentence, as "Minimum numbers". */
    subject: string;
    kind: string;
    params?: Rule['params'];
    priority: Priority;
  }
  const { editor, subject, kind, params = {}, priority }: Props = $props();

  const rules = $derived(
    editor.ward.rules.filter(
      (rule) =>
        rule.kind === kind &&
        Object.entries(params).every(([name, value]) => rule.params[name] === value),
    ),
  );

  function turnOn(): void {
    const rule: Rule = rules[0] ?? { id: newId(), kind, scope: { type: 'ward' }, priority, params };
    editor.edit('turn on a rule', (ward) => putRule(ward, { ...rule, paused: undefined }));
  }
</script>

{#if rules.every(({ paused }) => paused)}
  <div class="note row">
    <p class="grow">
      {subject} are ignored, because their rule is {rules.length > 0 ? 'paused' : 'missing'}.
    </p>
    <button onclick={turnOn}>Turn the rule on</button>
  </div>
{/if}
