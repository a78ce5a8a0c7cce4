import 'fake-indexeddb/auto';
import { expect, it } from 'vitest';
import { parseWard } from '../../src/formats/ward-file';
import { SaveConflict, WardStore } from '../../src/storage/ward-store';
import { newId } from '../../src/ward/edits/items';
import { example } from '../ward/edits/example';

const emptyStore = () => new WardStore(parseWard, newId());

it('gives back what was saved, and lists wards by name', async () => {
  const store = emptyStore();
  await store.save({ ward: example, revision: 0 });
  await store.save({ ward: { ...example, id: 'z', name: 'Ash' }, revision: 0 });
  expect(await store.load(example.id)).toEqual({ ward: example, revision: 1 });
  expect((await store.list()).map(({ name }) => name)).toEqual(['Ash', example.name]);
  await store.remove('z');
  expect(await store.load('z')).toBeUndefined();
});

it('does not write over a save that it has not seen', async () => {
  const store = emptyStore();
  const revision = await store.save({ ward: example, revision: 0 });
  await store.save({ ward: { ...example, name: 'First' }, revision });
  const second = store.save({ ward: { ...example, name: 'Second' }, revision });
  await expect(second).rejects.toThrow(SaveConflict);
  expect((await store.load(example.id))?.ward.name).toBe('First');
});

it('names a damaged ward, and keeps it', async () => {
  const store = emptyStore();
  await store.save({ ward: { ...example, shifts: [] }, revision: 0 });
  await expect(store.load(example.id)).rejects.toThrow(/Willow Ward.*no shift type "early"/);
  expect(await store.list()).toHaveLength(1);
});
