import { join } from 'node:path';

/** Inside node_modules, so that the built command finds HiGHS. */
export const BUILD = join(import.meta.dirname, '../../node_modules/.cache/wardplan-cli-test');
