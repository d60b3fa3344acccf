import { expect, test } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { testStack } from '#shared/testing/packs.ts';
import { captionQuery } from './caption-queries.ts';
import { soundsFormat } from './index.ts';

const COW = 'subtitles.entity.cow.ambient';

/** Types English words for an event, and gives its key and each language's texts. */
function typed(namespace, name, events, languages = {}) {
  const path = `assets/${namespace}/sounds.json`;
  const pathOf = (code) => `assets/${namespace}/lang/${code}.json`;
  const stack = testStack({
    'pack.mcmeta': { pack: { pack_format: 34, description: '' } },
    [path]: events,
    ...Object.fromEntries(Object.entries(languages).map(([code, texts]) => [pathOf(code), texts])),
  });
  const keyAt = { path, jsonPath: [name, 'subtitle'] };
  const input = { event: `${namespace}:${name}`, key: events[name].subtitle, language: 'en_us', text: 'New', keyAt };
  const after = changedStack(stack, captionQuery.run(soundsFormat.load(stack), input, {}).files);
  const jsonAt = (at) => after.top(at) && JSON.parse(contentOf(after.top(at)).text);
  return { key: jsonAt(path)[name].subtitle, en: jsonAt(pathOf('en_us')), de: jsonAt(pathOf('de_de')) };
}

test('an event that shares its key gets its own, with the translations', () => {
  const event = { subtitle: 'bird', sounds: [] };
  expect(
    typed('inn', 'crow', { owl: event, crow: event }, { en_us: { bird: 'Bird' }, de_de: { bird: 'Vogel' } }),
  ).toEqual({
    key: 'subtitles.inn.crow',
    en: { bird: 'Bird', 'subtitles.inn.crow': 'New' },
    de: { bird: 'Vogel', 'subtitles.inn.crow': 'Vogel' },
  });
});

test("the game's event keeps its words, with no game linked", () => {
  expect(typed('inn', 'moo', { moo: { subtitle: COW, sounds: [] } }).en).toEqual({ 'subtitles.inn.moo': 'New' });
});

test.each([
  ['is its only user', { 'entity.cow.ambient': { replace: true, subtitle: COW, sounds: [] } }],
  [
    "only adds to the game's",
    { 'entity.cow.ambient': { subtitle: COW, sounds: [] }, moo: { subtitle: COW, sounds: [] } },
  ],
])('an event that %s keeps the key', (_, events) => {
  expect(typed('minecraft', 'entity.cow.ambient', events)).toMatchObject({ key: COW, en: { [COW]: 'New' } });
});
