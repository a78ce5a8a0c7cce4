import type { Editor } from '../state/editor.svelte';

export function enterScenario(editor: Editor, scenarioId: string): void {
  editor.openScenario(scenarioId);
  location.hash = '#roster';
}
