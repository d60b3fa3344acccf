import { expect, test } from 'vitest';
import { cellOn, withCell, withSymbol } from './sentence-edits.ts';

const lava = { sheet: 'scan_small', index: 'minecraft:lava', symbol: 'LESSER', value: '12' };

test('a new sheet keeps the index where that still means something', () => {
  const indexOn = (sheet) => cellOn(sheet, lava, ['Sum']).index;
  expect(['scan_large', 'cb_light', '_DYNAMIC'].map(indexOn)).toEqual(['minecraft:lava', 'sky', 'Sum']);
  expect(cellOn('scan_small', { sheet: 'scan_raycast', index: '.is_outdoors' }, []).index).toBe('minecraft:water');
});

test('a new reading keeps the comparison only if it is of the same nature', () => {
  const comparison = (sheet, index) => Object.values(withCell(lava, { sheet, index })).slice(2).join(' ');
  expect(comparison('cb_pos', 'y')).toBe('LESSER 12');
  expect(comparison('w_general', 'rain')).toBe('EQUAL 1');
  expect(comparison('cb_column_delta', 'y0')).toBe('EQUAL MODIFIED');
});

test('a new operator gets a value that it can use', () => {
  const listed = withSymbol(lava, 'IN_LIST', ['Counts']);
  expect([listed.value, withSymbol(listed, 'GREATER', []).value]).toEqual(['Counts', '0']);
  expect(withSymbol(lava, 'EQUAL', []).value).toBe('12');
});
