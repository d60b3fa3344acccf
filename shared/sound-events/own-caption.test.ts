import { expect, test } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';

const withAllBelow = (item) => [item, ...(item.children ?? []).flatMap(withAllBelow)];

function duplicated(files) {
  const stack = testStack(files);
  const items = new Project(stack).formats.flatMap(({ format, model }) => format.outline(model).flatMap(withAllBelow));
  const { actions } = items.find(({ key }) => key === 'owl');
  const after = changedStack(stack, actions.find(({ role }) => role === 'duplicate').run('crow').files);
  return (path) => contentOf(after.top(path)).text;
}

const SOUNDS = 'assets/inn/sounds.json';

test('a duplicated event gets a caption of its own, in every language', () => {
  const textOf = duplicated({
    [SOUNDS]: { owl: { subtitle: 'subtitles.inn.owl', sounds: [] } },
    'assets/inn/lang/en_us.json': { 'subtitles.inn.owl': 'Owl' },
    'assets/inn/lang/de_de.json': { 'subtitles.inn.owl': 'Eule' },
  });
  expect(Object.values(JSON.parse(textOf(SOUNDS)))).toMatchObject([
    { subtitle: 'subtitles.inn.owl' },
    { subtitle: 'subtitles.inn.crow' },
  ]);
  expect(JSON.parse(textOf('assets/inn/lang/de_de.json'))).toEqual({
    'subtitles.inn.owl': 'Eule',
    'subtitles.inn.crow': 'Eule',
  });
});

test('so does one of Bedrock', () => {
  const path = 'sounds/sound_definitions.json';
  const textOf = duplicated({
    [path]: { sound_definitions: { owl: { subtitle: 'hoot', sounds: [] } } },
    'texts/en_US.lang': 'hoot=Owl\n',
  });
  expect(JSON.parse(textOf(path)).sound_definitions.crow.subtitle).toBe('subtitles.crow');
  expect(textOf('texts/en_US.lang')).toBe('hoot=Owl\nsubtitles.crow=Owl\n');
});

test('a caption of the game stays, with its translations', () => {
  const textOf = duplicated({ [SOUNDS]: { owl: { subtitle: 'subtitles.entity.parrot.ambient', sounds: [] } } });
  expect(JSON.parse(textOf(SOUNDS)).crow.subtitle).toBe('subtitles.entity.parrot.ambient');
});
