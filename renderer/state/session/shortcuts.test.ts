import { expect, test } from 'vitest';
import { commandFor } from './shortcuts.ts';

const press = (modifiers, key, code) => ({
  key,
  code,
  ctrlKey: modifiers.includes('Ctrl'),
  metaKey: modifiers.includes('Cmd'),
  altKey: modifiers.includes('Alt'),
  shiftKey: modifiers.includes('Shift'),
});

test.each([
  ['American', 'Ctrl', 's', 'KeyS', 'save'],
  ['American', 'Ctrl+Shift', 'S', 'KeyS', 'save-all'],
  ['American', 'Ctrl', 'y', 'KeyY', 'redo'],
  ['American', 'Shift', 'F12', 'F12', 'find-uses'],
  ['American', '', 's', 'KeyS', undefined],
  ['American', 'Cmd', 's', 'KeyS', undefined],
  ['Russian', 'Ctrl', 'ы', 'KeyS', 'save'],
  ['Russian', 'Ctrl+Shift', 'Я', 'KeyZ', 'redo'],
  ['Greek', 'Ctrl', 'ζ', 'KeyZ', 'undo'],
  ['Hindi', 'Ctrl', 'े', 'KeyS', 'save'],
  ['German', 'Ctrl', 'z', 'KeyY', 'undo'],
  ['French', 'Ctrl', 'z', 'KeyW', 'undo'],
  ['French', 'Ctrl', '&', 'Digit1', 'show-form'],
  ['French', 'Ctrl+Alt', '#', 'Digit3', undefined],
  ['Dvorak', 'Ctrl', ';', 'KeyZ', undefined],
])('on a %s keyboard, %s with %s at %s is %s', (_, modifiers, key, code, command) => {
  expect(commandFor(press(modifiers, key, code), false)).toBe(command);
});

test.each([
  ['Cmd', 's', 'KeyS', 'save'],
  ['Ctrl', 's', 'KeyS', undefined],
  ['Ctrl', 'y', 'KeyY', undefined],
  ['Ctrl', 'Tab', 'Tab', 'next-tab'],
])('on a Mac, %s with %s at %s is %s', (modifiers, key, code, command) => {
  expect(commandFor(press(modifiers, key, code), true)).toBe(command);
});
