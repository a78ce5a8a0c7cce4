import { expect, it, vi } from 'vitest';
import { Autosave, type SaveStatus } from '../../src/storage/autosave';
import type { StoredWard } from '../../src/storage/ward-store';
import { example } from '../ward/edits/example';

const named = (name: string) => ({ ...example, name });

function setUp() {
  const save = vi.fn(async ({ revision }: StoredWard) => revision + 1);
  const statuses: SaveStatus[] = [];
  const autosave = new Autosave({ save }, 3, (status) => statuses.push(status));
  const written = () => save.mock.calls.map(([{ ward, revision }]) => [ward.name, revision]);
  return { save, statuses, autosave, written };
}

it('writes the last of a burst of edits, unasked', async () => {
  const { autosave, statuses, written } = setUp();
  autosave.schedule(named('A'));
  autosave.schedule(named('B'));
  await vi.waitUntil(() => statuses.at(-1)?.state === 'saved', 30_000);
  expect(written()).toEqual([['B', 3]]);
});

it('does not say "saved" while an edit made during the write is waiting', async () => {
  const { autosave, save, statuses, written } = setUp();
  save.mockImplementationOnce(async () => {
    autosave.schedule(named('B'));
    return 4;
  });
  autosave.schedule(named('A'));
  await autosave.flush();
  expect(statuses.at(-1)).toEqual({ state: 'saving' });
  await autosave.flush();
  expect(written()).toEqual([
    ['A', 3],
    ['B', 4],
  ]);
});

it('shows a failure until a write succeeds', async () => {
  const { autosave, save, statuses } = setUp();
  save.mockRejectedValueOnce(new DOMException('', 'QuotaExceededError'));
  autosave.schedule(named('A'));
  expect(await autosave.flush()).toBe(false);
  autosave.schedule(named('B'));
  expect(statuses.at(-1)).toEqual({ state: 'failed', cause: "This browser's storage is full." });
  expect(await autosave.flush()).toBe(true);
  expect(statuses.at(-1)).toEqual({ state: 'saved' });
});
