import { expect, test } from 'vitest';
import { locate } from '#shared/pack/location.ts';
import { fileFromText } from '#shared/pack/pack-file.ts';
import { reportLines } from './report-lines.ts';
import { reportOf, type Remark } from './report.ts';

const file = fileFromText('a.json', { text: '{\n  "a": 1\n}', encoding: 'utf-8' });
const exact = (subject: string): Remark => ({ fidelity: 'exact', code: 'kept', subject, message: 'Kept.' });
const lost: Remark = {
  ...exact('a'),
  fidelity: 'lost',
  message: 'Gone.',
  location: locate(file, { start: 4, end: 7 }),
};

test('a report has the worst first, with lines, and says nothing twice', () => {
  const { counts, remarks } = reportOf([exact('b'), lost, exact('b')]);
  expect(counts).toEqual({ lost: 1, approximate: 0, exact: 1 });
  expect(remarks).toMatchObject([{ subject: 'a', file: 'a.json', line: 2 }, { subject: 'b' }]);
});

test('in words, like remarks are grouped and differences are listed', () => {
  const differences = [{ scenario: 'Cave', sound: 'drip', volumeBefore: 0.5, volumeAfter: 0, reason: 'No light.' }];
  const report = reportOf([lost, ...'bcdefghijk'.split('').map(exact)], {
    scenarioCount: 4,
    sameCount: 3,
    differences,
  });
  expect(reportLines(report)).toEqual([
    'Lost: Gone.',
    '  a',
    'Exact: Kept.',
    '  b, c, d, e, f, g, h, i and 2 more',
    'The two packs sound the same in 3 of 4 scenarios.',
    '  Cave: drip, 0.5 before, 0 after. No light.',
    '10 exact, 0 approximate, 1 lost',
  ]);
});
