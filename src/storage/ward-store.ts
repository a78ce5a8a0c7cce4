import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { Ward } from '../ward/ward';

export interface WardEntry {
  readonly id: string;
  readonly name: string;
}

export interface StoredWard {
  readonly ward: Ward;
  /** Counts the ward's saves. It is 0 for a ward that is not stored. */
  readonly revision: number;
}

export interface LastOpened {
  readonly wardId: string;
  readonly periodId: string;
}

interface Schema extends DBSchema {
  wards: {
    key: string;
    value: WardEntry & { revision: number; ward: unknown };
    indexes: { name: string };
  };
  settings: { key: 'lastOpened'; value: LastOpened };
}

/** Another tab has saved or deleted the ward since this one read it. */
export class SaveConflict extends Error {}

/** The wards kept in this browser. */
export class WardStore {
  private connection: Promise<IDBPDatabase<Schema>> | undefined;

  constructor(
    private readonly parseWard: (data: unknown, source: string) => Ward,
    private readonly databaseName = 'wardplan',
  ) {}

  /** In order of name. It reads only the index, so large wards do not slow it down. */
  async list(): Promise<WardEntry[]> {
    const entries: WardEntry[] = [];
    const names = (await this.database()).transaction('wards').store.index('name');
    for (let cursor = await names.openKeyCursor(); cursor; cursor = await cursor.continue())
      entries.push({ id: cursor.primaryKey, name: cursor.key });
    return entries;
  }

  async load(id: string): Promise<StoredWard | undefined> {
    const record = await (await this.database()).get('wards', id);
    if (!record) return undefined;
    const ward = this.parseWard(record.ward, `The stored ward "${record.name}"`);
    return { ward, revision: record.revision };
  }

  /** Writes only over the revision that was read, and gives the new one. */
  async save({ ward, revision }: StoredWard): Promise<number> {
    const transaction = (await this.database()).transaction('wards', 'readwrite');
    const write = async (): Promise<void> => {
      const stored = await transaction.store.get(ward.id);
      if ((stored?.revision ?? 0) !== revision)
        throw new SaveConflict('It has been changed or deleted in another tab.');
      await transaction.store.put({ id: ward.id, name: ward.name, revision: revision + 1, ward });
    };
    await Promise.all([write(), transaction.done]);
    return revision + 1;
  }

  async remove(id: string): Promise<void> {
    await (await this.database()).delete('wards', id);
  }

  async lastOpened(): Promise<LastOpened | undefined> {
    return (await this.database()).get('settings', 'lastOpened');
  }

  async rememberOpened(opened: LastOpened): Promise<void> {
    await (await this.database()).put('settings', opened, 'lastOpened');
  }

  /** A connection that fails or is lost is opened afresh by the next call. */
  private async database(): Promise<IDBPDatabase<Schema>> {
    const forget = (): void => (this.connection = undefined);
    try {
      return await (this.connection ??= openDB<Schema>(this.databaseName, 1, {
        upgrade(database) {
          database.createObjectStore('wards', { keyPath: 'id' }).createIndex('name', 'name');
          database.createObjectStore('settings');
        },
        // A newer version in another tab cannot upgrade the database while this one holds it.
        blocking(_current, _wanted, event) {
          (event.target as IDBDatabase).close();
          forget();
        },
        terminated: forget,
      }));
    } catch (error) {
      forget();
      throw error;
    }
  }
}
