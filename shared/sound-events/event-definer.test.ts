import { expect, test } from 'vitest';
import { enginePack, region } from '#shared/formats/ambientsounds/testing/engines.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { Project } from '#shared/project/project.ts';
import { testStack, type TestFiles } from '#shared/testing/packs.ts';

const SOUNDS = 'assets/bog/sounds.json';
const AUDIO = Object.fromEntries(
  ['frog/call1', 'frog/call2', 'frog/caller'].map((name) => [`assets/bog/sounds/${name}.ogg`, '']),
);

function eventsAfterFix(files: TestFiles) {
  const stack = testStack({ [SOUNDS]: {}, ...AUDIO, ...files });
  const { fix } = new Project(stack).problems.find(({ code }) => code === 'unknown-sound-event')!;
  return JSON.parse(contentOf(changedStack(stack, fix!.files).top(SOUNDS)!).text);
}

const version6 = (event: string) => enginePack({ 'regions/r.json': region({}, { files: [event] }) });
const version3 = (event: string) => ({
  'assets/ambientsounds/engine.json': { regions: [{ name: 'r', sounds: [{ name: 's', files: [event] }] }] },
});

test.each([version6, version3])('a missing event gets the files named after it, not a near name (%#)', (packUsing) => {
  const events = eventsAfterFix({ ...packUsing('bog:frog.call'), [SOUNDS]: { 'frog.fall': {} } });
  expect(events['frog.call'].sounds).toEqual([
    { name: 'bog:frog/call1', stream: true },
    { name: 'bog:frog/call2', stream: true },
  ]);
});

test('an event with no such files is added empty', () => {
  expect(eventsAfterFix(version6('bog:heron'))).toEqual({ heron: { sounds: [] } });
});
