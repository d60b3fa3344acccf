import { COMMAND_LIST, type CommandId } from '#shared/ipc/commands.ts';

export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const LETTER_OF_ANOTHER_SCRIPT = /^(?![a-z])[\p{L}\p{M}]+$/iu;

const commandsByKeys = (modifier: 'Cmd' | 'Ctrl'): ReadonlyMap<string, CommandId> =>
  new Map(
    COMMAND_LIST.flatMap(([id, { keys }]) => (keys ? [[keys.replace('CmdOrCtrl', modifier).toLowerCase(), id]] : [])),
  );
const ON_A_MAC = commandsByKeys('Cmd');
const ELSEWHERE = commandsByKeys('Ctrl');

/**
 * A Latin letter counts wherever the layout puts it. A Russian or Greek one counts by its place on the keyboard, and so
 * do the digits, which a French keyboard has under Shift.
 */
function keyOf({ key, code }: KeyPress): string {
  const [, kind, place = key] = /^(Key|Digit)(.)$/.exec(code) ?? [];
  return kind === 'Digit' || LETTER_OF_ANOTHER_SCRIPT.test(key) ? place : key;
}

export function commandFor(press: KeyPress, isMac: boolean): CommandId | undefined {
  const modifiers = [press.metaKey && 'Cmd', press.ctrlKey && 'Ctrl', press.altKey && 'Alt', press.shiftKey && 'Shift'];
  const pressed = [...modifiers.filter(Boolean), keyOf(press)].join('+').toLowerCase();
  if (pressed === 'ctrl+y' && !isMac) return 'redo';
  return (isMac ? ON_A_MAC : ELSEWHERE).get(pressed);
}
