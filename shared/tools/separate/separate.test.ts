import { describe, expect, it } from 'vitest';
import { finish } from '#shared/basics/work.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { parseScenario, Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';
import { testsOfMarks } from './mark-tests.ts';
import { mixesAt, projectAfter, separate } from './separate.ts';

const ENGINE = 'assets/ambientsounds/own/';
const sound = (name, keys = {}) => ({ name, files: [`minecraft:test.${name}`], ...keys });

function engine(version, regions, more = {}) {
  const world = { name: 'world', 'biome-selector': { always: true } };
  const named = Object.entries(regions);
  const files =
    version === 6
      ? {
          'dimensions/world.json': world,
          ...Object.fromEntries(named.map(([name, one]) => [`regions/${name}.json`, one])),
        }
      : {
          'dimensions.json': [world],
          'regions.json': named.map(([name, one]) => ({ name, ...one, sounds: undefined })),
          ...Object.fromEntries(named.map(([name, { sounds }]) => [`sounds/${name}.json`, sounds])),
        };
  const all = { 'engine.json': { name: 'own' }, ...files, ...more };
  return {
    'assets/ambientsounds/config.json': { engines: ['own'], 'default-engine': 'own' },
    ...Object.fromEntries(Object.entries(all).map(([path, content]) => [ENGINE + path, content])),
  };
}

const over = (base) => new Project(testStack({}, base));
const marksOf = (plays, silent, section = 'ambientsounds') =>
  [...plays, ...silent].map((readings, index) => ({
    label: `place ${index}`,
    shouldPlay: index < plays.length,
    scenario: parseScenario({ [section]: readings }),
  }));

/** Checks every offer against the marks, with `simulate`. */
function separated(project, subject, plays, silent) {
  const marks = marksOf(plays, silent);
  const separation = finish(separate(project, { subject, marks }));
  for (const { files } of separation.offers) {
    const after = projectAfter(project, files);
    const heard = marks.map(({ scenario }) =>
      Object.entries(after.simulate(scenario).ambientsounds.sounds).some(
        ([id, { volume }]) => id.startsWith(subject) && volume > 0,
      ),
    );
    expect(heard).toEqual(marks.map(({ shouldPlay }) => shouldPlay));
    expect(after.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  }
  return separation;
}

const written = (project, { files }) =>
  Object.fromEntries(
    Array.from(projectAfter(project, files).stack.own.files.values(), (file) => [
      file.path.slice(ENGINE.length),
      JSON.parse(contentOf(file).text),
    ]),
  );

const STONE = { id: 'stone', count: 900 };
const CAVE = { blocks: [STONE] };
const HOUSE = { blocks: [STONE, { id: 'bricks', count: 200 }, { id: 'oak_planks', tags: ['planks'], count: 100 }] };

describe.each([6, 5])('AmbientSounds %i', (version) => {
  const project = over(engine(version, { cave: { volume: 0.5, sounds: [sound('drips'), sound('wind')] } }));

  it('bounds a reading halfway between the places', () => {
    const { offers } = separated(project, 'cave/drips', [{ skyLight: 0 }, { skyLight: 1 }], [{ skyLight: 9 }, {}]);
    expect(offers.map(({ summary }) => summary)).toEqual(['Play cave/drips only where sky light is under 5.']);
    expect(offers[0].contrasts).toEqual([{ label: 'sky light', plays: '0 to 1', silent: '9 to 15' }]);
    const drips = sound('drips', { 'sky-light': { max: 5, fade: 2 } });
    expect(written(project, offers[0])).toEqual(
      version === 6
        ? { 'regions/cave.json': { stack: 'add', volume: 0.5, sounds: [drips] } }
        : { 'sounds/cave.json': [drips] },
    );
  });

  it('makes a block group and a feature of what was built', () => {
    const { offers } = separated(project, 'cave', [CAVE], [{ ...HOUSE, light: 9 }]);
    expect(offers.map(({ words }) => words)).toEqual(['not near bricks or planks', 'only where light is under 5']);
    const [offer] = offers;
    expect(written(project, offer)['blockgroups/near_bricks_planks.json']).toEqual([
      'minecraft:bricks',
      `${version === 6 ? '#' : 't->'}minecraft:planks`,
    ]);
  });

  it('uses a feature that it made before', () => {
    const [first] = separated(project, 'cave/drips', [CAVE], [HOUSE]).offers;
    const [second] = separated(projectAfter(project, first.files), 'cave/wind', [CAVE], [HOUSE]).offers;
    expect(second.words).toBe('not near the feature near_bricks_planks');
  });

  it('joins rules where one is not enough', () => {
    const [offer] = separated(project, 'cave/drips', [CAVE], [HOUSE, { ...CAVE, underwater: 6 }]).offers;
    expect(offer.words.split(' and ').sort()).toEqual([
      'not near bricks or planks',
      'only where the depth under water is under 3',
    ]);
  });

  it('gives each group of places a variant, and keeps the pitch', () => {
    const pitched = over(engine(version, { cave: { sounds: [sound('drips', { pitch: 1.5 })] } }));
    const [offer] = separated(pitched, 'cave/drips', [{ light: 0 }, { light: 15 }], [{ light: 7 }]).offers;
    expect(offer.words).toMatch(/light is under .*, or else only where light is over/);
    expect(projectAfter(pitched, offer.files).simulate({})).toMatchObject({
      ambientsounds: { sounds: { 'cave/drips': { pitch: 1.5 } } },
    });
  });

  it('relaxes what keeps it from a place where it should play', () => {
    const dark = over(engine(version, { cave: { day: 0, sounds: [sound('drips', { light: { max: 2 } })] } }));
    const [offer] = separated(dark, 'cave/drips', [{ light: 6 }], [{ light: 6, raining: true }]).offers;
    expect(offer.words).toBe('also by day, and also where light is up to 8, and not while it rains nearby');
  });

  it('names the two places that look alike', () => {
    expect(separated(project, 'cave/drips', [{ light: 3 }, HOUSE], [{ light: 9 }, HOUSE])).toMatchObject({
      status: 'impossible',
      alike: [1, 3],
      reason: 'place 1 and place 3 look the same to the mod: no reading differs.',
    });
  });
});

it.each([
  ['a range that fades', { light: { max: 12, fade: 8 } }, [{ light: 4 }], [{ light: 6 }]],
  ['"always"', { always: true }, [{ light: 4 }], [{ light: 6 }]],
  ['a time curve', { time: 'day' }, [{ hour: 9 }, { hour: 16 }], [{ hour: 12 }]],
  [
    'variants',
    { variants: [{ day: 0 }, { volume: 0.5 }] },
    [{ air: 0 }, { air: 1, hour: 0 }],
    [{ air: 0.5 }, { air: 0.5, hour: 0 }],
  ],
  ['biomes', { biomes: ['plains'] }, [{}], [{ biomes: [{ id: 'plains' }, { id: 'desert', distance: 10 }] }]],
])('works around %s', (_, keys, plays, silent) => {
  const project = over(engine(6, { cave: { sounds: [sound('drips', keys)] } }));
  expect(separated(project, 'cave/drips', plays, silent).status).toBe('offered');
});

it("leaves a collection's sound alone in other regions", () => {
  const user = { 'sound-collections': ['air'] };
  const project = over(
    engine(6, { a: user, b: user }, { 'sound_collections/air.json': { sounds: [sound('gust'), sound('hum')] } }),
  );
  const [offer] = separated(project, 'a/air.gust', [CAVE], [HOUSE]).offers;
  const [mix] = finish(mixesAt(projectAfter(project, offer.files), 'ambientsounds', marksOf([], [HOUSE])));
  expect(Object.keys(mix).sort()).toEqual(['a/air.hum', 'b/air.gust', 'b/air.hum']);
});

it('says what else an edit changes, when nothing is to do, and which sound was meant', () => {
  const project = over(
    engine(6, { cave: { sounds: [sound('drips')] }, deep: { regions: ['cave'], day: 0, sounds: [sound('hum')] } }),
  );
  const [offer] = separated(project, 'cave', [{ hour: 0 }], [{ hour: 0, light: 9 }]).offers;
  expect(offer.notes).toEqual(['At the marks it also changes deep/hum.']);
  expect(separated(project, 'deep/hum', [{ hour: 0 }], [{}]).status).toBe('done');
  expect(() => separated(project, 'cave/drip', [{}], [{}])).toThrow('Did you mean "cave/drips"?');
});

it('saves each mark as a test, once', () => {
  const project = over(engine(6, { cave: { day: 0, sounds: [sound('drips')] } }));
  const request = { subject: 'cave/drips', marks: marksOf([{ hour: 0 }, { hour: 1 }], [{}]) };
  const files = finish(testsOfMarks(project, request));
  expect(files.map(({ path, text }) => [path.split('/').at(-1), JSON.parse(text).expect])).toEqual([
    ['cave drips plays.json', [{ sound: 'cave/drips', is: 'playing' }]],
    ['cave drips plays_2.json', [{ sound: 'cave/drips', is: 'playing' }]],
    ['cave drips is silent.json', [{ sound: 'cave/drips', is: 'silent' }]],
  ]);
  expect(finish(testsOfMarks(projectAfter(project, files), request))).toEqual([]);
});
