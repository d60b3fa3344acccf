import { expect, test } from 'vitest';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import { titleFor } from '#shared/sound-events/import-names.ts';
import { soundNameFor } from '#shared/sound-events/imported-sound.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { measure } from './measuring/measure.ts';
import { oggDamageOf } from './ogg-inspection.ts';
import { tagsOf, withTags } from './ogg-tags.ts';
import { decodeRecording } from './recording/recording.ts';
import { transliterated } from './transliterate.ts';

const fileOf = (bytes) => fileFromBytes('a.ogg', bytes);
const titleOf = (file) => tagsOf(file).title;
const withTitle = (bytes, title) => withTags(bytes, { title });
const TONE = await oggTone();

test.each(['Дождь', 'あめ'.repeat(90)])(
  'a title replaces the last one, and leaves the audio as it is',
  async (title) => {
    const titled = fileOf(withTitle(withTitle(TONE, 'Old'), title));
    expect([titleOf(fileOf(TONE)), titleOf(titled), oggDamageOf(titled)]).toEqual([undefined, title, undefined]);
    expect(await measure(decodeRecording(titled))).toEqual(await measure(decodeRecording(fileOf(TONE))));
  },
);

test('a tag that is not named stays, and an empty one goes', () => {
  const first = withTags(TONE, { title: 'Rain', author: 'Us', licence: 'CC0' });
  expect(tagsOf(fileOf(withTags(first, { author: '', source: 'a\nfield' })))).toEqual({
    title: 'Rain',
    source: 'a field',
    licence: 'CC0',
  });
});

test('damaged tags have no title', () => {
  const damaged = Uint8Array.from(withTitle(TONE, 'Rain'));
  const start = Buffer.from(damaged).indexOf('\u0003vorbis') + 7;
  expect(titleOf(fileOf(damaged.fill(255, start, start + 4)))).toBeUndefined();
});

test.each([
  ['Сильный дождь 2.wav', 'silnyy_dozhd_2', 'Сильный дождь 2'],
  ['ふくろう.mp3', 'fukurou', 'ふくろう'],
  ['カゼ.ogg'.normalize('NFD'), 'kaze', 'カゼ'],
  ['Café.wav', 'cafe', undefined],
])('%s is imported as %s, with the title %s', (fileName, name, title) => {
  expect([soundNameFor(transliterated(fileName)), titleFor(fileName)]).toEqual([name, title]);
});
