import { readFileSync } from 'node:fs';
import { parseWard } from '../../../src/formats/ward-file';

const path = new URL('../../../public/examples/general-ward.wardplan.json', import.meta.url);

/** Four weeks from Monday 1 March 2027, in the period `first`. */
export const example = parseWard(JSON.parse(readFileSync(path, 'utf8')), 'the example');
