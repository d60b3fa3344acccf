import { describe, expect, test } from 'vitest';
import { Performance } from '#shared/project/performance.ts';
import { parseScenario, Project } from '#shared/project/project.ts';
import { compileTest } from './conditions/compile.ts';
import { CONDITIONS } from './conditions/index.ts';
import { esfFormat } from './index.ts';
import { chickenStack, FOLDER, resultOf, RULES, TONE, withRules } from './testing/packs.ts';

describe('conditions', () => {
  test.each<[string, object, boolean]>([
    ['heights.1=(-64)-(-10) 70', { y: -10 }, true],
    ['heights.1=10 - 20', { y: 15 }, false],
    ['heights.1=low', { y: 15 }, true],
    ['minHeight.1=100', { y: 320 }, false],
    ['health.1=low', {}, false],
    ['health.1=0-30%', { health: 6 }, false],
    ['health.1=31%', { health: 6 }, true],
    ['dayTime.1=23000-1000', { dayTime: 30_000 }, true],
    ['minecraftVersion.1=1.21.4-1.21.10', {}, true],
    ['baby.1=True', {}, true],
    ['angry.1=false', {}, false],
    ['isAngry.1=false\nangry.1=maybe', { angry: true }, false],
    ['biomes.1=CherryGrove', { biome: 'cherry_grove' }, true],
    ['biomes.1=!desert badlands', {}, true],
    ['weather.1=rain', { weather: 'thunder' }, true],
    ['name.1=ipattern:*zo\\u00e9', { name: 'Miss ZOé' }, true],
    ['name.1=ipattern:*zo\\u00e9', { name: 'ZOÉ' }, false],
    ['name.1="Old Tom" "Big Sue"', { name: 'Old Tom' }, false],
    ['blocks.1=oak_slab:type=top', { blockUnder: 'dark_oak_slab[waterlogged=false,type=top]' }, true],
    ['blockBelow.1=grass_block', {}, false],
    ['items.1=wearing', { heldItems: ['bow'] }, false],
    ['items.1=!bow', { heldItems: ['bow'] }, true],
    ['professions.1=mason:1-3', { profession: 'mason' }, false],
    ['professions.1=mason:01-3', { profession: 'mason' }, true],
    ['nbt.1.Hands.*.id=minecraft:bow', { nbt: '{Hands:[{},{id:"minecraft:bow"}]}' }, true],
    ['nbt.1.Hands.1.id=minecraft:bow', { nbt: '{Hands:[{},{id:"minecraft:bow"}]}' }, false],
    ['nbt.1.Age=range:-300--100', { nbt: '{Age:-200}' }, true],
    ['nbt.1.Age=exists:true\nnbt.1.Name=regex:(', {}, true],
    ['var.1.mood=1-3\nvarb.1.wet=false', { variables: { 'var.mood': 2 } }, true],
    ['weekDay.1=5\nmonth.1=0\nyearDay.1=1', {}, true],
  ])('%j with %j is %s', (lines, entity, matches) => {
    expect(resultOf(withRules(`sounds.1=2\n${lines}`), entity).rule).toBe(matches ? 1 : null);
  });

  test('every example is a value that ETF takes', () => {
    expect(CONDITIONS.filter(({ isNotSimulated }) => !isNotSimulated)).toHaveLength(70);
    for (const condition of CONDITIONS) expect(compileTest(condition, condition.example, 'key')).toHaveProperty('ask');
  });

  test('a file with an unlocked condition freezes its locked ones', () => {
    const moved = { biome: 'desert', earlier: { biome: 'swamp' } };
    expect(resultOf(withRules('sounds.1=2\nbiomes.1=swamp'), moved).rule).toBe(null);
    expect(resultOf(withRules('sounds.1=2\nbiomes.1=swamp\nbaby.1=false'), moved).rule).toBe(1);
  });

  test('the sliders give the place, and a pin wins over them', () => {
    const stack = withRules('sounds.1=2\nbiomeTag.1=is_forest\nheights.1=44\nweather.1=rain\nblocks.1=stone');
    const world = { biome: 'forest', height: -20, rain: 1 };
    expect(resultOf(stack, {}, world).rule).toBe(1);
    expect(resultOf(stack, { y: 45 }, world).rule).toBe(null);
  });

  test('a scene gives the blocks around the listener, and the light at that hour', () => {
    const scene = {
      palette: { floor: { id: 'sand', kind: 'full' }, roof: { id: 'glass', kind: 'glass' } },
      boxes: [
        { block: 'floor', y: [60, 63] },
        { block: 'roof', y: [70, 70] },
      ],
    };
    const stack = withRules('sounds.1=2\nblocks.1=sand\nblockBelow.1=sand glass\nlight.1=4');
    const ruleAt = (time: number) => new Project(stack).simulate(parseScenario({ scene, world: { time } })).esf;
    expect([ruleAt(18_000), ruleAt(6000)]).toMatchObject([{ rule: 1 }, { rule: null }]);
  });

  test('a broken scenario names its key', () => {
    expect(() => resultOf(withRules(''), { nbt: '{a' })).toThrow('at "nbt": expected a colon at character 3');
  });
});

describe('variants', () => {
  test('weights share out the population, and entries share out a variant', () => {
    const stack = withRules('sounds.1=1 3 4\nweights.1=1 2', {
      'ambient3.json': {
        sounds: ['entity/chicken/ambient2', { name: 'farm:call', type: 'event', weight: 9, volume: 0.5 }],
      },
      'ambient4.json': { sounds: [] },
      'assets/farm/sounds.json': { call: { sounds: [{ name: 'farm:honk', weight: 3, volume: 0.5 }] } },
      'assets/farm/sounds/honk.ogg': TONE,
    });
    expect(resultOf(stack)).toEqual({
      mode: 'rules',
      rule: 1,
      suffixes: { 1: 0.25, 3: 0.5, 4: 0.25 },
      sounds: [
        { file: 'assets/farm/sounds/honk.ogg', probability: 0.375, volume: 0.25, pitch: 1 },
        { file: `${FOLDER}ambient2.ogg`, probability: 0.125, volume: 1, pitch: 1 },
      ],
      vanilla: 0.25,
      silence: 0.25,
    });
  });

  test('one mob keeps one variant', () => {
    const suffixesOf = (end: string) =>
      resultOf(withRules('sounds.1=1 2\nweights.1=3 1'), { uuid: `00000000-0000-0000-0000-0000${end}` }).suffixes;
    expect([suffixesOf('80000006'), suffixesOf('00000007')]).toEqual([{ 1: 1 }, { 2: 1 }]);
  });

  test('rejected rules turn numbered beside a second .json, which stops at a wide gap', () => {
    const files = {
      'ambient.properties': 'sounds.1=0 2',
      'ambient2.json': {},
      'ambient11.json': {},
      'ambient13.json': {},
    };
    expect(Object.keys(resultOf(chickenStack(files)).suffixes)).toEqual(['1', '2', '11']);
    expect(resultOf(withRules('sounds.1=0 2')).mode).toBe('none');
  });

  test('the higher pack decides between rules and numbering', () => {
    const [rules, second] = [{ 'ambient.properties': 'sounds.1=2' }, { 'ambient2.json': {} }];
    expect([resultOf(chickenStack(rules, second)).mode, resultOf(chickenStack(second, rules)).mode]).toEqual([
      'rules',
      'numbered',
    ]);
  });
});

describe('the preview', () => {
  const stack = withRules('sounds.1=2\nbaby.1=true\nlight.1=0-7\n\nsounds.2=1 2\n\nsounds.3=2');

  test('says of each rule why it is used or not', () => {
    const explanations = esfFormat.live.explain(esfFormat.load(stack), { esf: { light: 3 } });
    expect(Object.entries(explanations).map(([id, { volume, summary }]) => [id, volume, summary])).toEqual([
      ['entity.chicken.ambient/rule-1', 0, 'Not used: baby is no, and needs to be yes.'],
      ['entity.chicken.ambient/rule-2', 1, 'Matches, and plays the ordinary sound or variant 2.'],
      ['entity.chicken.ambient/rule-3', 0, 'Not used: rule 2 is the first to match.'],
    ]);
    expect(explanations['entity.chicken.ambient/rule-1']?.reasons[0]?.address).toMatchObject({
      path: RULES,
      start: 11,
      end: 22,
    });
  });

  test('offers just the readings that the rules use', () => {
    const readings = esfFormat.live.readings(esfFormat.load(stack), { world: { light: 5 } });
    expect(readings.map(({ key, value, source }) => [key, value, source])).toEqual([
      ['baby', false, 'default'],
      ['light', 5, 'world'],
    ]);
  });

  test('has the mob call at once and then every few seconds, fainter with distance', () => {
    const scenario = { esf: { baby: true, light: 0, distance: 8 } };
    const performance = new Performance({ project: new Project(stack), scenario, timing: 'instant', isRunning: true });
    performance.advanceTo(60);
    const starts = performance.takeCommands().filter((command) => command.type === 'start');
    expect(starts[0]).toMatchObject({ atSeconds: 0, gain: 0.5, source: { path: `${FOLDER}ambient2.ogg` } });
    expect(starts.length).toBeGreaterThan(6);
    expect(starts.length).toBeLessThan(16);
  });
});
