import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { LoudnessMeter } from '#shared/audio/measuring/loudness.ts';
import { measure } from '#shared/audio/measuring/measure.ts';
import { decodeRecording } from '#shared/audio/recording/recording.ts';
import { finish } from '#shared/basics/work.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { Project } from '#shared/project/project.ts';
import { Rendering } from '#shared/project/rendering.ts';
import { testStack } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import * as legacy from '../../formats/ambientsounds-legacy/testing/engines.ts';
import { enginePack } from '../../formats/ambientsounds/testing/engine-pack.ts';
import { packFiles, SHOWER, WHEN_RAINING } from '../../formats/matmos/testing/packs.ts';
import { loudnessOf } from './estimate.ts';
import { mixesOf } from './mixes.ts';
import { turnedBy } from './turn.ts';

const RAIN = { world: { rain: 1 } };
const AUDIO = {
  'assets/demo/sounds.json': { s: { sounds: [{ name: 'demo:rain', volume: 0.5 }] }, hum: { sounds: ['demo:hum'] } },
  'assets/demo/sounds/rain.ogg': new Uint8Array(readFileSync('packs/audio/rain.ogg')),
  'assets/demo/sounds/hum.ogg': await oggTone({ hertz: 300, amplitude: 0.1 }),
};
const sounds = [
  { name: 's', files: ['demo:s'], volume: 0.4, 'fade-volume': 1 },
  { name: 'hum', files: ['demo:hum'], volume: 0.1, 'fade-volume': 1 },
];
const SIX = { ...AUDIO, ...enginePack({ 'regions/r.json': { volume: 0.8, sounds } }) };
const selector = [{ isRaining: false }, { isRaining: true, volume: 0.4 }];
const STACKS = {
  'AmbientSounds 6': [testStack(SIX), 'r/s'],
  'a patch of it': [testStack({}, SIX), 'r/s'],
  'AmbientSounds 3': [legacy.stackOf(legacy.engine3([legacy.region('r', { volume: 0.8, sounds })]), AUDIO), 'r.s'],
  'AmbientSounds 2': [legacy.stackOf(legacy.engine2([{ source: 'demo:s', fade: 1, selector }]), AUDIO), 'demo:s'],
  MAtmos: [
    testStack(packFiles({ main: { ...WHEN_RAINING, machine: { M: { allow: ['Rain'], stream: SHOWER } } } })),
    'main/M',
  ],
} as const;

async function estimated(project: Project) {
  const [mix] = finish(mixesOf(project, [RAIN]));
  const facts = new Map();
  for (const { path } of mix.flatMap(({ takes }) => takes))
    facts.set(path, await measure(decodeRecording(project.stack.top(path))));
  return loudnessOf(mix, ({ path }) => facts.get(path)).lufs;
}

async function rendered(project: Project, seconds: number) {
  const meter = new LoudnessMeter();
  for await (const chunk of new Rendering(project, RAIN, seconds).chunks()) meter.add(chunk);
  return meter.integratedLufs;
}

describe.each(Object.entries(STACKS))('%s', (_, [stack, soundId]) => {
  const { format, model } = new Project(stack).formats[0];

  it('is estimated within 1 LU of a render', async () => {
    const project = new Project(stack);
    expect(Math.abs((await estimated(project)) - (await rendered(project, 15)))).toBeLessThan(1);
  });

  it('is turned down by decibels at each control, and up only to full volume', () => {
    const volumeAfter = (files) =>
      new Project(changedStack(stack, files)).simulate(RAIN, { explain: true }).explanations[format.id][soundId].volume;
    const controls = format.live.levels.controls(model, RAIN, soundId);
    expect(controls).not.toEqual([]);
    for (const control of controls) {
      const decibelsAfter = (wanted) => 20 * Math.log10(volumeAfter(turnedBy(control, wanted).files) / volumeAfter([]));
      expect(decibelsAfter(-8)).toBeCloseTo(-8, 1);
      if (control.headroomDecibels > 0) expect(decibelsAfter(40)).toBeCloseTo(control.headroomDecibels, 1);
      else expect(() => turnedBy(control, 3)).toThrow('full volume');
    }
  });
});

it('turns a sound of a base pack down with a small patch', () => {
  const { format, model } = new Project(testStack({}, SIX)).formats[0];
  const { title, files } = turnedBy(format.live.levels.controls(model, RAIN, 'r/hum')[1], -6);
  expect(title).toBe('Turn region r down 6 dB');
  expect(JSON.parse(files[0].text)).toEqual({ stack: expect.any(String), volume: 0.401 });
});

it('leaves the pauses of a lone call out, as the standard does', async () => {
  const call = { name: 'hum', files: ['demo:hum'], 'fade-volume': 1, pause: { min: 60, max: 60 } };
  const project = new Project(testStack({ ...AUDIO, ...enginePack({ 'regions/r.json': { sounds: [call] } }) }));
  expect(Math.abs((await estimated(project)) - (await rendered(project, 20)))).toBeLessThan(2);
});
