import { join } from 'node:path';
import { expect, it } from 'vitest';
import { withAssignments } from '../../../src/formats/assignments';
import { readCurtoisRoster } from '../../../src/formats/curtois/solution';
import { decodeFile } from '../../../src/formats/decode';
import { parseXml } from '../../../src/formats/xml';
import { checkPeriod } from '../../../src/rules/check';
import { PeriodView } from '../../../src/ward/period-view';
import { fileAt } from '../../support/data-files';
import { describeWithData } from '../../support/public-data';
import { readNottingham } from './nottingham';

describeWithData('nottingham', 'the older Nottingham instances', (folder) => {
  const read = (name: string) => readNottingham(fileAt(join(folder, `hyflex/${name}.ros`)));

  it('give the published GPost roster its cost of 5', () => {
    const ward = read('GPost');
    const roster = readCurtoisRoster(
      parseXml(decodeFile(fileAt(join(folder, 'solutions/GPost.Solution.5.roster')))),
      ward,
    );
    const report = checkPeriod(
      new PeriodView(withAssignments(ward, ward.periods.at(-1)!, roster), 'period'),
    );
    expect(report).toMatchObject({ cost: 5, hardViolations: 0 });
  });

  it('are refused where they use a rule that is not read', () => {
    expect(() => read('SINTEF')).toThrow(/SINTEF.ros, line \d+/);
  });
});
