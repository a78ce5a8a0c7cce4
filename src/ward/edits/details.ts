import { isTimeZone } from '../clock';
import type { Ward } from '../ward';
import { newId, RefusedEdit, withTrimmedName } from './items';

export function renameWard(ward: Ward, name: string): Ward {
  return withTrimmedName({ ...ward, name }, 'ward');
}

export function setTimeZone(ward: Ward, timeZone: string): Ward {
  if (!isTimeZone(timeZone)) throw new RefusedEdit(`There is no time zone "${timeZone}".`);
  return { ...ward, timeZone };
}

/** A separate ward with the same content. */
export function copyOfWard(ward: Ward): Ward {
  return { ...ward, id: newId(), name: `${ward.name} (copy)` };
}
