import { describe, expect, it } from 'vitest';
import { Stage } from '#shared/audio/stage.ts';
import { seededRandom } from '#shared/basics/random.ts';
import type { Timing } from '#shared/format-kit/performer.ts';
import { testStack } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { loadModel } from './model.ts';
import { LegacyPerformer } from './performer.ts';
import { engine2, engine3, region, stackOf } from './testing/engines.ts';

const stack = testStack({ 'tone.ogg': await oggTone() });
const entriesOf = () => [{ file: 'tone.ogg', weight: 1, volume: 0.1, pitch: 2, stream: false }];

function onStage() {
  const random = seededRandom(1);
  const stage = new Stage({ stack, entriesOf }, random);
  const performer = new LegacyPerformer({ play: (cue) => stage.play('test', cue), random });
  let ticks = 0;
  return {
    stage,
    update: (engine: unknown, world: object, timing: Timing) =>
      performer.update(loadModel(stackOf(engine)), { world }, timing),
    run(count: number) {
      for (const end = ticks + count; ticks < end; ticks++) {
        stage.advanceTo(ticks / 20);
        performer.tick();
      }
    },
    cuts: () => stage.takeCommands().filter(({ type }) => type === 'start' || type === 'stop'),
    volumes: () => performer.sounds().map(({ volume }) => Number(volume.toFixed(2))),
  };
}

describe.each([
  {
    version: 3,
    rainy: engine3([region('a', { 'fade-volume': 0.01 }), region('rain', { raining: true, mute: 0.75 })]),
    pausing: engine3([region('a', { pause: { min: 20 } })]),
  },
  {
    version: 2,
    rainy: engine2([
      { source: 'demo:a', fade: 0.01 },
      { source: 'demo:rain', selector: { isRaining: true }, mute: 0.5 },
    ]),
    pausing: engine2([{ source: 'demo:a', minPause: 20, maxPause: 21 }]),
  },
])('version $version', ({ rainy, pausing }) => {
  it('is heard at once with instant timing, whatever the entry’s own volume and pitch', () => {
    const { update, run, stage, cuts, volumes } = onStage();
    update(rainy, {}, 'instant');
    expect(stage.takeCommands()).toMatchObject([
      { type: 'start', pitch: 1, isLooping: true },
      { type: 'gain', gain: 1 },
    ]);
    run(10);
    update(rainy, { rain: 1 }, 'instant');
    expect(volumes()).toEqual([0.25, 1]);
    expect(cuts()).toMatchObject([{ type: 'start' }]);
    update(rainy, {}, 'instant');
    expect(cuts()).toMatchObject([{ type: 'stop' }]);
  });

  it('fades at the mod’s rate with game timing, and plays on through an edit', () => {
    const { update, run, cuts, volumes } = onStage();
    update(rainy, {}, 'game');
    run(50);
    expect(volumes()).toEqual([0.5]);
    update({ ...rainy }, {}, 'game');
    run(10);
    expect(volumes()).toEqual([0.6]);
    expect(cuts()).toHaveLength(1);
  });

  it('pauses between plays, however often the sliders move', () => {
    const { update, run, cuts } = onStage();
    for (let second = 0; second < 9; second++) {
      update(pausing, { time: second }, 'instant');
      run(20);
    }
    const starts = cuts().flatMap(({ type, atSeconds }) => (type === 'start' ? Math.round(atSeconds) : []));
    expect(starts).toEqual([0, 2, 4, 6, 8]);
  });
});
