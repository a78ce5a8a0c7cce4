import type { Vacancy } from '../../planning/cover/who-can-take';
import type { Trouble } from '../../planning/sick-call/troubles';

/** What the roster's side panel can be given over to. */
export type SideJob = { readonly troubles: readonly Trouble[] } | { readonly vacancy: Vacancy };
