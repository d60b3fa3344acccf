import { expect, test } from 'vitest';
import { parseSnbt, printSnbt } from './snbt.ts';

test.each([
  ['{ b: 1B, a: [ 1.5, 2d ], }', '{a:[1.5d,2.0d],b:1b}'],
  ['{Tame:true,Age:-200,Seed:9007199254740993l}', '{Age:-200,Seed:9007199254740993L,Tame:1b}'],
  [`{"odd key":'say "hi"',id:bow}`, String.raw`{id:"bow","odd key":"say \"hi\""}`],
  ['{UUID:[I; 1, -2],Bytes:[B;1b],None:[]}', '{Bytes:[B;1B],None:[],UUID:[I;1,-2]}'],
])('prints %s as the game does', (text, printed) => {
  expect(printSnbt(parseSnbt(text))).toBe(printed);
});

test.each([
  ['', 'expected a value at character 1'],
  ['{a 1}', 'expected a colon at character 4'],
  ['{a:[1', 'expected a comma or ] at character 6'],
  ['{a:1}}', 'expected nothing more at character 6'],
  ['['.repeat(9000), 'levels of nesting'],
])('says where text %# goes wrong', (text, message) => {
  expect(() => parseSnbt(text)).toThrow(message);
});
