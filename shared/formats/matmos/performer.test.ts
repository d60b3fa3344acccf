import { expect, test } from 'vitest';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { Performance } from '#shared/project/performance.ts';
import { Project } from '#shared/project/project.ts';
import { controlsOf } from './queries/controls.ts';
import { CLAP, MAIN, modelOf, projectOf, SHOWER, WHEN_RAINING } from './testing/packs.ts';

const [WET, DRY] = [{ world: { rain: 1 } }, { world: { rain: 0 } }];
const showers = (machine = {}) => ({
  ...WHEN_RAINING,
  machine: { M: { allow: ['Rain'], stream: SHOWER, ...machine } },
});

function play(database, scenario, timing) {
  let setting = { project: projectOf(database), scenario, timing, isRunning: true };
  const performance = new Performance(setting);
  const change = (changes) => performance.update((setting = { ...setting, ...changes }));
  return {
    performance,
    change,
    edit(edited) {
      const file = { kind: 'create', path: MAIN, text: JSON.stringify(edited) } as const;
      change({ project: new Project(changedStack(setting.project.stack, [file])) });
    },
    until(seconds) {
      performance.advanceTo(seconds);
      return performance.takeCommands();
    },
  };
}
const ofType = (commands, type) => commands.filter((command) => command.type === type);

test('with game timing a stream waits, fades in a line and stops', () => {
  const { until, change } = play(showers({ delay_fadein: 1, fadein: 2, fadeout: 1 }), WET, 'game');
  expect(until(0.95)).toEqual([]);
  expect(ofType(until(2.05), 'gain').at(-1).gain).toBeCloseTo(0.25, 1);
  expect(ofType(until(4), 'gain').at(-1).gain).toBe(0.5);
  change({ scenario: DRY });
  expect(ofType(until(6), 'stop')[0].atSeconds).toBeCloseTo(5.1, 1);
});

test('with instant timing a change is heard without a tick', () => {
  const { performance, change } = play(showers({ delay_fadein: 9, fadein: 9, fadeout: 9 }), WET, 'instant');
  expect(performance.tracks()).toMatchObject([{ soundId: 'main/M', volume: 0.5 }]);
  change({ scenario: DRY });
  expect(performance.tracks()).toEqual([]);
});

test.each(['game', 'instant'])('with %s timing an edit changes a stream without restarting it', (timing) => {
  const { until, edit } = play(showers(), WET, timing);
  until(1);
  edit(showers({ stream: { ...SHOWER, vol: 0.2, pitch: 1.5 } }));
  const commands = until(2);
  expect(commands.map(({ type }) => type).sort()).toEqual(['gain', 'pitch']);
  edit({});
  expect(ofType(until(3), 'stop')).toHaveLength(1);
});

test('a stream that an edit keeps from playing falls silent', () => {
  const other = { allow: ['!Rain'], stream: { ...SHOWER, looping: false, pause: true } };
  const database = showers();
  const { until, edit } = play(database, WET, 'instant');
  until(1);
  edit({ ...database, machine: { M: other } });
  expect(ofType(until(2), 'stop')).toHaveLength(1);
});

test('the slider of an expansion and the water turn it down', () => {
  const { performance, change } = play(showers(), { ...WET, matmos: { volumes: { main: 0.5 } } }, 'instant');
  expect(performance.tracks()[0].volume).toBe(0.25);
  change({ scenario: { world: { rain: 1, underwater: 3 } } });
  expect(performance.tracks()[0].volume).toBeCloseTo(0.005);
});

const fall = (symbol, value) => ({ sheet: 'ply_action_delta', index: 'fall_distance1k', symbol, value });
const LANDINGS = {
  condition: { Far: fall('LESSER', '-2000'), Fatal: fall('LESSER', '-5000') },
  set: { Soft: { yes: ['Far'], no: ['Fatal'] }, Hard: { yes: ['Fatal'] } },
  event: CLAP,
  machine: Object.fromEntries(['Soft', 'Hard'].map((name) => [name, { allow: [name], event: [{ event: 'Clap' }] }])),
};

test('each moment on offer sets off its own machine, once', () => {
  const { moments } = controlsOf(modelOf(LANDINGS));
  expect(moments.map(({ label }) => label)).toEqual(['Fall distance ×1000 −2001', 'Fall distance ×1000 −5001']);
  for (const { trigger, listeners } of moments) {
    const { performance, until } = play(LANDINGS, DRY, 'instant');
    performance.trigger('matmos', trigger);
    expect(ofType(until(3), 'start').map(({ track }) => track)).toEqual([`matmos:main/${listeners[0]}`]);
  }
});

test('moving a reading makes a delta', () => {
  const falling = (distance) => ({ matmos: { sheets: { ply_action: { fall_distance1k: distance } } } });
  const { until, change } = play(LANDINGS, falling(9000), 'instant');
  expect(until(1)).toEqual([]);
  change({ scenario: falling(0) });
  expect(ofType(until(2), 'start').map(({ track }) => track)).toEqual(['matmos:main/Hard']);
});

test('dice roll with game timing, and rest without', () => {
  const database = {
    condition: { Lucky: { sheet: 'legacy_random', index: 'dice_a', symbol: 'GREATER', value: '90' } },
    set: { Luck: { yes: ['Lucky'] } },
    event: CLAP,
    machine: { M: { allow: ['Luck'], event: [{ event: 'Clap' }] } },
  };
  const shotsWith = (timing) => ofType(play(database, DRY, timing).until(20), 'start').length;
  expect(shotsWith('instant')).toBe(0);
  expect(shotsWith('game')).toBeGreaterThan(15);
});
