import { expect, it } from 'vitest';
import { Stage } from '#shared/audio/stage.ts';
import { seededRandom } from '#shared/basics/random.ts';
import { testStack } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { AmbientPerformer } from './performer.ts';
import { modelOf, region, sound } from './testing/engines.ts';

const stack = testStack({ 'tone.ogg': await oggTone() });

function onStage() {
  const random = seededRandom(1);
  const stage = new Stage(
    { stack, entriesOf: () => [{ file: 'tone.ogg', weight: 1, volume: 1, pitch: 1, stream: false }] },
    random,
  );
  const performer = new AmbientPerformer({ play: (cue) => stage.play('test', cue), random });
  let ticks = 0;
  const run = (count: number) => {
    for (const end = ticks + count; ticks < end; ticks++) {
      stage.advanceTo(ticks / 20);
      performer.tick();
    }
  };
  const startsAndStops = () =>
    stage.takeCommands().flatMap(({ type }) => (type === 'start' || type === 'stop' ? type : []));
  const volumes = () =>
    Object.fromEntries(performer.sounds().map(({ soundId, volume }) => [soundId, Number(volume.toFixed(2))]));
  return { performer, stage, run, startsAndStops, volumes };
}

it('is heard at once with instant timing, muting included', () => {
  const { performer, volumes, startsAndStops } = onStage();
  const model = modelOf({ 'regions/a.json': region(), 'regions/rain.json': region({ raining: true, mute: 0.75 }) });
  performer.update(model, { world: {} }, 'instant');
  expect(volumes()).toEqual({ 'a/s': 1 });
  performer.update(model, { world: { rain: 1 } }, 'instant');
  expect(volumes()).toEqual({ 'a/s': 0.25, 'rain/s': 1 });
  expect(startsAndStops()).toEqual(['start', 'start']);
});

it('fades at the mod’s rate with game timing', () => {
  const { performer, run, volumes } = onStage();
  performer.update(modelOf({ 'regions/a.json': region() }), {}, 'game');
  run(101);
  expect(volumes()).toEqual({ 'a/s': 0.5 });
});

it.each(['instant', 'game'] as const)('restarts only the loop whose events were edited, with %s timing', (timing) => {
  const { performer, run, volumes, startsAndStops } = onStage();
  const edited = (volume: number, event: string) =>
    modelOf({
      'regions/r.json': { 'fade-volume': 1, sounds: [sound('a', { volume }), sound('b', { files: [event] })] },
    });
  performer.update(edited(1, 'one'), {}, timing);
  run(10);
  startsAndStops();
  performer.update(edited(0.4, 'two'), {}, timing);
  run(3);
  expect(startsAndStops().sort()).toEqual(['start', 'stop']);
  expect(volumes()).toEqual({ 'r/a': 0.4, 'r/b': 1 });
});

it('plays a one-shot at once, then pauses for as long as the pack says', () => {
  const { performer, stage, run } = onStage();
  performer.update(modelOf({ 'regions/r.json': region({}, { pause: { min: 40 } }) }), {}, 'instant');
  run(70);
  expect(stage.takeCommands().flatMap(({ type, atSeconds }) => (type === 'start' ? atSeconds : []))).toEqual([0, 3]);
});

it('crossfades between two files', () => {
  const { performer, stage, run } = onStage();
  performer.update(
    modelOf({ 'regions/r.json': region({}, { files: ['a', 'b'], length: { min: 40 }, transition: 20 }) }),
    {},
    'instant',
  );
  run(50);
  expect(stage.playing).toHaveLength(2);
  run(20);
  expect(stage.playing).toHaveLength(1);
});
