import { expect, it } from 'vitest';
import { COMMAND_LIST } from './commands.ts';

it('gives no shortcut and no title to two commands', () => {
  const names = COMMAND_LIST.flatMap(([, { keys, title }]) => [
    title,
    ...(keys ? [keys.replace(/^Ctrl/, 'CmdOrCtrl')] : []),
  ]);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
