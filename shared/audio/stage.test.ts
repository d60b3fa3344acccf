import { describe, expect, test } from 'vitest';
import { seededRandom } from '#shared/basics/random.ts';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import { PackStack, packWith } from '#shared/pack/pack-stack.ts';
import { testStack } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { DECLICK_SECONDS, Stage, type Cue, type EventEntry } from './stage.ts';

const tone = await oggTone({ seconds: 2, sampleRate: 8000 });
const packs = testStack({ 'a.ogg': tone, 'b.ogg': tone, 'junk.ogg': 'not audio' });

function library(entries: Partial<EventEntry>[], stack = packs) {
  const whole = entries.map((entry) => ({ file: 'a.ogg', weight: 1, volume: 1, pitch: 1, stream: true, ...entry }));
  return { stack, entriesOf: (event: string) => (event === 'rain' ? whole : undefined) };
}

const CUE: Cue = { soundId: 'rain', plays: { event: 'rain' }, gain: 1, pitch: 1 };

function start(entries: Partial<EventEntry>[], cue: Partial<Cue> = {}, random = seededRandom(1)) {
  const stage = new Stage(library(entries), random);
  const voice = stage.play('test', { ...CUE, ...cue });
  return { stage, voice, commands: stage.takeCommands() };
}

describe('starting', () => {
  test.each<[string, Partial<EventEntry>, Partial<Cue>, object]>([
    ["multiplies by the entry's levels", { volume: 0.5, pitch: 1.5 }, { gain: 0.5 }, { gain: 0.25, pitch: 1.5 }],
    ["keeps to the game's limits", { volume: 3, pitch: 0.1 }, {}, { gain: 1, pitch: 0.5 }],
    ['can take the file alone', { volume: 0.5, pitch: 2 }, { ignoresEntryLevels: true }, { gain: 1, pitch: 1 }],
    ['lets no NaN through', {}, { gain: NaN, pitch: NaN }, { gain: 0, pitch: 1 }],
    ['has no offset unless streamed', { stream: false }, { offsetShare: 0.5 }, { offsetSeconds: 0 }],
    ['can name a file', {}, { plays: { file: 'b.ogg' } }, { source: { path: 'b.ogg', durationSeconds: 2 } }],
  ])('%s', (_, entry, cue, expected) => {
    expect(start([entry], cue).commands).toMatchObject([{ type: 'start', track: 'test:rain', ...expected }]);
  });

  test('in mid-file fades in, so that it does not click', () => {
    expect(start([{}], { offsetShare: 0.25 }).commands).toMatchObject([
      { type: 'start', offsetSeconds: 0.5, gain: 0 },
      { type: 'gain', gain: 1, rampSeconds: DECLICK_SECONDS },
    ]);
  });

  test.each([
    [0.74, 'a.ogg'],
    [0.75, 'b.ogg'],
  ])('with weights 3 and 1, a draw of %d picks %s', (draw, file) => {
    expect(start([{ weight: 3 }, { file: 'b.ogg' }], {}, () => draw).voice.status).toEqual({ file });
  });

  test.each<[Partial<EventEntry>[], string, string]>([
    [[{}], 'snow', 'No linked pack defines snow'],
    [[], 'rain', 'has no audio file'],
    [[{ file: 'gone.ogg' }], 'rain', 'gone.ogg is in no linked pack'],
    [[{ file: 'junk.ogg' }], 'rain', 'junk.ogg cannot be played'],
  ])('%j as %s is silent and says why', (entries, event, cause) => {
    const { voice, commands } = start(entries, { plays: { event } });
    expect(commands).toEqual([]);
    expect(voice.status).toEqual({ trouble: expect.stringContaining(cause) });
  });
});

describe('playing', () => {
  test('a file ends sooner from the moment its pitch rises', () => {
    const { stage, voice } = start([{}]);
    stage.advanceTo(1);
    voice.setPitch(2);
    stage.advanceTo(1.49);
    expect(stage.playing).toEqual([voice]);
    stage.advanceTo(1.5);
    expect(stage.playing).toEqual([]);
  });

  test('a loop runs until stopped, and only real changes to a live voice are sent', () => {
    const { stage, voice } = start([{}], { isLooping: true });
    stage.advanceTo(60);
    voice.setGain(1);
    voice.setGain(0.5, 2);
    voice.stop(1);
    voice.setGain(0.1);
    voice.stop();
    expect(stage.takeCommands()).toEqual([
      { type: 'gain', voice: 1, atSeconds: 60, gain: 0.5, rampSeconds: 2 },
      { type: 'stop', voice: 1, atSeconds: 60, rampSeconds: 1 },
    ]);
  });
});

describe('after an edit of the packs', () => {
  const rewritten = new PackStack(packWith(packs.own, [['a.ogg', fileFromBytes('a.ogg', tone)]]));
  const restart = ['stop', 'start', 'gain'];

  test.each<[string, Partial<EventEntry>[], ReturnType<typeof library>, string[]]>([
    ['plays on when another file joins its event', [{}], library([{ file: 'b.ogg' }, {}]), []],
    ['follows new levels without restarting', [{}], library([{ volume: 0.5, pitch: 2 }]), ['gain', 'pitch']],
    ['keeps its levels when its file is listed twice', [{}, { pitch: 2 }], library([{}, { pitch: 2 }]), []],
    ['follows its own of two listings', [{}, { pitch: 2 }], library([{}, { pitch: 2, volume: 0.5 }]), ['gain']],
    ['restarts when its file changes', [{}], library([{}], rewritten), restart],
    ['restarts when its file leaves the event', [{}], library([{ file: 'b.ogg' }]), restart],
    ['stops when nothing is left', [{}], library([]), ['stop']],
    ['starts once it is fixed', [], library([{}]), ['start', 'gain']],
  ])('a loop %s', (_, entries, edited, types) => {
    const { stage } = start(entries, { isLooping: true }, () => 0.9);
    stage.setLibrary(edited);
    expect(stage.takeCommands().map(({ type }) => type)).toEqual(types);
  });

  test('a single sound whose file changes stops and does not start again', () => {
    const { stage } = start([{}]);
    stage.setLibrary(library([{}], rewritten));
    expect(stage.takeCommands()).toMatchObject([{ type: 'stop' }]);
    expect(stage.playing).toEqual([]);
  });
});
