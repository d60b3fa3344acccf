import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Explanation, Reason } from '#shared/format-kit/explanation.ts';
import { liveMarksIn } from '#shared/format-kit/why/live-marks.ts';
import type { MatmosResult } from '#shared/formats/matmos/simulate.ts';
import { testStack, type TestFiles } from '#shared/testing/packs.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { Project } from './project.ts';

const DATABASE = 'assets/matmos/e.json';

const matmosPack = (database: unknown, volumemodifier = 1) => ({
  'assets/matmos/mat_pack.json': {},
  'assets/matmos/expansions.json': {
    expansions: [{ uniquename: 'e', friendlyname: 'E', pointer: 'e.json', volumemodifier }],
  },
  [DATABASE]: database,
});
const flag = (index: string) => ({ sheet: 'w_general', index, symbol: 'EQUAL', value: '1' });
const condition = { wet: flag('rain'), loud: flag('thunder') };

function run(files: TestFiles, scenario: Scenario) {
  const { explanations, ...sections } = new Project(testStack(files)).simulate(scenario, { explain: true });
  const byFormat = Object.values(explanations as Record<string, Record<string, Explanation>>);
  return { sections, explanations: Object.assign({}, ...byFormat) as Record<string, Explanation> };
}

/** From the leaves up, so that a group's own figure is checked too. */
const productOf = (reasons: readonly Reason[]): number =>
  reasons.reduce(
    (all, { isAside, children, factor }) => all * (isAside ? 1 : children?.length ? productOf(children) : factor),
    1,
  );

const share = fc.constantFrom(0.25, 0.5, 1);
const world = fc.record({
  rain: fc.nat(1),
  thunder: fc.boolean(),
  light: fc.nat(15),
  time: fc.constantFrom(6000, 18_000),
});

it('explains MAtmos machines with factors that multiply to the simulated volume', () => {
  const names = fc.subarray(['wet', 'loud'], { maxLength: 1 });
  const set = fc.record({ yes: names, no: names });
  const sets = fc.subarray(['s', 't', '!s', '!t'], { maxLength: 2 });
  const stream = fc.record({ path: fc.constant('hum.ogg'), looping: fc.constant(true), vol: share });
  const machine = fc.record({ m: fc.record({ allow: sets, restrict: sets.map((list) => list.slice(1)), stream }) });
  const samples = fc.sample(fc.tuple(fc.record({ s: set, t: set }), machine, share, world), { seed: 2, numRuns: 80 });
  const volumes = samples.map(([sets, machines, modifier, world]) => {
    const files = matmosPack({ condition, set: sets, machine: machines }, modifier);
    const { sections, explanations } = run(files, { world, matmos: { duration: 0.5 } });
    const volume = (sections.matmos as MatmosResult).streams[0]?.volume ?? 0;
    expect(productOf(explanations['e/m']!.reasons)).toBeCloseTo(volume, 5);
    return volume;
  });
  expect(new Set(volumes).size).toBeGreaterThan(3);
});

it('explains AmbientSounds 3 with factors that multiply to the simulated volume', () => {
  const light = fc.record({ max: fc.integer({ min: 8, max: 20 }), fade: fc.integer({ min: 1, max: 9 }) });
  const keys = { volume: share, night: share, mute: share, raining: fc.boolean(), light };
  const plain = fc.record(keys, { requiredKeys: [] });
  const varied = fc.record(
    { ...keys, variants: fc.array(plain, { minLength: 1, maxLength: 2 }) },
    { requiredKeys: [] },
  );
  const volumes = fc
    .sample(fc.tuple(varied, varied, plain, world), { seed: 2, numRuns: 80 })
    .flatMap(([a, own, b, world]) => {
      const sound = { name: 's', files: ['a:b'] };
      const regions = [
        { ...a, name: 'a', sounds: [{ ...own, ...sound }] },
        { ...b, name: 'b', sounds: [sound] },
      ];
      const engine = { dimensions: [{ name: 'world', id: 0 }], regions };
      const { sections, explanations } = run({ 'assets/ambientsounds/engine.json': engine }, { world });
      const { sounds } = sections.ambientsounds3 as { sounds: Record<string, { heard: number }> };
      return ['a.s', 'b.s'].map((id) => {
        expect(productOf(explanations[id]!.reasons)).toBeCloseTo(sounds[id]?.heard ?? 0, 5);
        return sounds[id]?.heard;
      });
    });
  expect(new Set(volumes).size).toBeGreaterThan(8);
});

it.each([
  [{ ...flag('rain'), value: '0' }, 'Raining is no, and needs to be yes'],
  [{ sheet: 'ply_stats', index: 'oxygen', symbol: 'GREATER', value: '9' }, 'needs to be at most 9'],
])('words a condition that must be false without a double negative (%#)', (c, words) => {
  const machine = { m: { allow: ['s'], stream: { path: 'hum.ogg' } } };
  const { explanations } = run(matmosPack({ condition: { c }, set: { s: { no: ['c'] } }, machine }), {});
  expect(explanations['e/m']!.summary.replace(' (for c)', '')).toContain(words);
});

it('marks a definition by whether it holds itself, also where it is only used negated', () => {
  const set = { dry: { no: ['wet'] }, storm: { yes: ['loud'] }, calm: { no: ['loud'] } };
  const text = JSON.stringify({ condition, set, machine: { m: { allow: ['dry'], restrict: ['storm', '!calm'] } } });
  const { explanations } = run(matmosPack(text), { world: { rain: 1 } });
  const marks = liveMarksIn(Object.values(explanations), { path: DATABASE });
  const states = Object.fromEntries(marks.map(({ start, end, passes }) => [text.slice(start, end), passes]));
  expect(states).toMatchObject({ '"wet"': true, '"dry"': false, '"loud"': false, '"storm"': false, '"calm"': true });
});

it.each([
  [0, { passes: false, reading: 'silent' }],
  [1, { passes: true, reading: 'heard', factor: 1.5 }],
])('marks a machine by whether it is heard, not by its level alone, at rain %d', (rain, expected) => {
  const machine = { m: { allow: ['s'], stream: { path: 'weather/rain.ogg', vol: 1.5 } } };
  const text = JSON.stringify({ condition, set: { s: { yes: ['wet'] } }, machine });
  const { explanations } = run(matmosPack(text), { world: { rain } });
  const marks = liveMarksIn(Object.values(explanations), { path: DATABASE });
  expect(marks.find(({ start }) => start === text.indexOf('{"allow"'))).toMatchObject(expected);
});
