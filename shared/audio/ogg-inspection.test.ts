import { expect, test } from 'vitest';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import { bytesOf } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { oggInfoOf } from './ogg-info.ts';
import { oggDamageOf } from './ogg-inspection.ts';

const tone = await oggTone({ seconds: 8, sampleRate: 22_050 });
const FIRST_PAGE_BYTES = 58;
const fileOf = (...parts: unknown[]) => fileFromBytes('a.ogg', Buffer.concat(parts.map(bytesOf)));
const otherStream = tone.slice(0, FIRST_PAGE_BYTES).with(14, 9);

test('reads channels, rate and length', () => {
  expect(oggInfoOf(fileOf(tone))).toEqual({ channels: 1, sampleRateHz: 22_050, frames: 8 * 22_050 });
});

test.each([
  ['a whole file', [tone]],
  ['a tag after the last page', [tone, 'TAG Door']],
])('finds no flaw in %s', (_title, parts) => {
  expect(oggDamageOf(fileOf(...parts))).toBeUndefined();
});

test.each([
  ['no bytes', [], 'empty', /empty/],
  ['a renamed WAV', ['RIFF....WAVE'], 'not-vorbis', /WAV/],
  ['a tag in front', ['ID3', tone], 'not-vorbis', /MP3 tag/],
  ['Opus', [tone.slice(0, 28), 'OpusHead', tone.slice(36)], 'not-vorbis', /Opus/],
  ['six channels', [tone.with(39, 6)], 'channels', /6 channels/],
  [
    'cover art',
    [tone.slice(0, FIRST_PAGE_BYTES), otherStream, tone.slice(FIRST_PAGE_BYTES)],
    'extra-stream',
    /cover art/,
  ],
  ['two files in one', [tone, tone], 'joined', /joined/],
  ['a flipped bit', [tone.with(-40, tone.at(-40) ^ 1)], 'damaged', /damaged/],
  ['headers cut short', [tone.slice(0, 200)], 'cut-off', /before any audio/],
])('names the flaw in %s', (_title, parts, kind, defect) => {
  expect(oggDamageOf(fileOf(...parts))).toEqual({ kind, defect: expect.stringMatching(defect) });
});

test('a file that lacks only its end still plays', () => {
  expect(oggDamageOf(fileOf(tone.slice(0, -10)))).toMatchObject({ kind: 'cut-off', stillPlays: true });
});
