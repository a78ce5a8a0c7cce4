import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseWard } from '../../src/formats/ward-file';
import { EXAMPLE_WARDS } from '../../src/planning/example-wards';
import { draftFault } from '../../src/planning/rule-edits';
import { matchesSearch, presetsFor } from '../../src/planning/rule-presets';
import { wardFromExample } from '../../src/planning/ward-templates';
import { checkPeriod } from '../../src/rules/check';
import { RULE_KINDS } from '../../src/rules/rule-kinds';
import { PeriodView } from '../../src/ward/period-view';
import { tinyWard } from '../support/tiny-ward';

const FOLDER = new URL('../../public/examples/', import.meta.url);
const read = (file: string) =>
  parseWard(JSON.parse(readFileSync(new URL(file, FOLDER), 'utf8')), file);

test('the app offers every example ward', () => {
  expect(EXAMPLE_WARDS.map(({ file }) => file).sort()).toEqual(readdirSync(FOLDER).sort());
});

test.each(EXAMPLE_WARDS)('$file is the same ward when moved to another month', ({ file }) => {
  const example = read(file);
  const moved = parseWard(
    wardFromExample({ ...example, timeZone: 'UTC' }, '2031-05-20', 'UTC'),
    file,
  );
  const [before, after] = [{ ...example, timeZone: 'UTC' }, moved].map(
    (ward) => checkPeriod(new PeriodView(ward, ward.periods.at(-1)!.id)).objective,
  );
  expect(after).toBe(before);
});

test('there is a preset for every kind of rule', () => {
  expect(new Set(presetsFor(tinyWard()).map(({ rule }) => rule.kind))).toEqual(
    new Set(RULE_KINDS.map(({ kind }) => kind)),
  );
});

test('a preset lacks nothing but what only the user can choose', () => {
  const ward = tinyWard();
  const causes = presetsFor(ward).map(({ rule }) => draftFault(ward, rule)?.cause);
  expect(causes.filter((cause) => cause && !cause.startsWith('Choose at least one'))).toEqual([]);
  expect(causes.filter((cause) => !cause).length).toBeGreaterThan(40);
});

test('presets are found by all the words of a search, in any order', () => {
  const titles = (search: string) =>
    presetsFor(tinyWard())
      .filter((preset) => matchesSearch(preset, search))
      .map(({ title }) => title);
  expect(titles('Quick returns')).toEqual(['Reduced rest on request', 'Few short rests']);
  expect(titles('fair christmas')).toEqual(['Share public holidays fairly']);
  expect(titles('parking')).toEqual([]);
});
