import { describe, expect, test } from 'vitest';
import { soundsFormat } from '#shared/formats/sounds/index.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { testStack } from '#shared/testing/packs.ts';
import { addSoundEvents } from './edits.ts';

const SOUNDS = 'assets/inn/sounds.json';
const textIn = (stack: PackStack, path = SOUNDS) => contentOf(stack.own.files.get(path)).text;
const adding = (stack: PackStack, ...events) => changedStack(stack, addSoundEvents(stack, events));

describe('addSoundEvents', () => {
  test('makes one sounds.json for each namespace', () => {
    const stack = adding(
      testStack({}),
      { event: 'inn:door', sounds: ['inn:slam'], subtitle: 'Door' },
      { event: 'inn:door', sounds: [{ name: 'inn:creak', stream: true }] },
      { event: 'music.menu', sounds: [], replace: true },
    );
    expect(JSON.parse(textIn(stack))).toEqual({
      door: { subtitle: 'Door', sounds: ['inn:slam', { name: 'inn:creak', stream: true }] },
    });
    expect(JSON.parse(textIn(stack, 'assets/minecraft/sounds.json'))).toEqual({
      'music.menu': { replace: true, sounds: [] },
    });
  });

  test('adds only the sounds that an event lacks, and leaves the rest of the text alone', () => {
    const stack = testStack({ [SOUNDS]: '{"door":   {"sounds": [{"name": "inn:slam"}]}}' });
    expect(textIn(adding(stack, { event: 'inn:door', sounds: ['inn:slam', 'inn:tap'] }))).toBe(
      '{"door":   {"sounds": [{"name": "inn:slam"}, "inn:tap"]}}',
    );
  });

  test.each([
    ['inn:Door', '{}', /not a legal name/],
    ['..:door', '{}', /not a legal name/],
    ['inn:door', '{"a": ', /syntax error/],
    ['inn:door', '[["a", {}]]', /one object/],
    ['inn:door', '{"door": {"sounds": "x"}}', /Fix the event/],
  ])('refuses %s in %s', (event, text, message) => {
    expect(() => addSoundEvents(testStack({ [SOUNDS]: text }), [{ event, sounds: [] }])).toThrow(message);
  });
});

describe('the outline', () => {
  const bell = { subtitle: 'Bell', sounds: [{ name: 'inn:ding', weight: 2 }] };
  const stack = testStack({ [SOUNDS]: { door: { sounds: [] } } }, { [SOUNDS]: { bell, door: {} } });
  const [namespace] = soundsFormat.outline(soundsFormat.load(stack))[1].children;
  const [own] = namespace.children;
  const run = (item, role: string, name = '') => item.actions.find((action) => action.role === role).run(name);

  test("lists only the pack's own events", () => {
    expect(namespace.children.map(({ label }) => label)).toEqual(['door']);
  });

  test("adds a mod's event in the mod's namespace, though it was typed without", () => {
    const overMod = testStack({ 'assets/minecraft/sounds.json': {} }, { [SOUNDS]: { bell, 'weather.rain': {} } });
    const [, events] = soundsFormat.outline(soundsFormat.load(overMod));
    const paths = ['bell', 'weather.rain'].map((name) => run(events, 'add', name).files[0].path);
    expect(paths).toEqual([SOUNDS, 'assets/minecraft/sounds.json']);
  });

  test.each([
    ['add', namespace, { door: { sounds: [] }, gate: { sounds: [] } }],
    ['duplicate', own, { door: { sounds: [] }, gate: { sounds: [] } }],
    ['delete', own, {}],
  ])('can %s an event', (role, item, expected) => {
    expect(JSON.parse(textIn(changedStack(stack, run(item, role, 'gate').files)))).toEqual(expected);
  });

  test('refuses a name that is taken or illegal', () => {
    expect(() => run(namespace, 'add', 'door')).toThrow(/already has/);
    expect(() => run(own, 'duplicate', 'Big Door')).toThrow(/not a legal name/);
  });
});
