import { expect, test } from 'vitest';
import { applyEdits } from '#shared/text/text-edit.ts';
import { changelogPathIn, nextVersionAfter, releaseEdit } from './changelog.ts';

const released = (text, version, changes) => applyEdits(text, [releaseEdit(text, version, changes)]);

test.each([
  ['', '## 1.1\n\n- New\n'],
  ['# Changes', '# Changes\n\n## 1.1\n\n- New\n'],
  ['# Changes\r\n\r\n## [1.0] - May\r\nOld', '# Changes\r\n\r\n## 1.1\r\n\r\n- New\r\n\r\n## [1.0] - May\r\nOld'],
  ['## 1.1\n\n- Draft\n\n## 1.0\n', '## 1.1\n\n- New\n\n## 1.0\n'],
])('a release goes on top of %j, once', (before, after) => {
  expect(released(before, '1.1', '- New\n')).toBe(after);
});

test('the next version follows the latest', () => {
  expect(['', '## v2.9\n## 2.8', '## 1.0.0-beta'].map(nextVersionAfter)).toEqual(['1.0', '2.10', '1.0.1-beta']);
});

test("the pack's own changelog is used, however it is spelled", () => {
  expect(changelogPathIn(['docs/changelog.md', 'Changelog.txt'])).toBe('Changelog.txt');
});
