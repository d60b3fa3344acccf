import { expect, it } from 'vitest';
import { finish } from '#shared/basics/work.ts';
import { contentOf } from '#shared/pack/pack-file.ts';
import { parseScenario, Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { projectAfter, separate } from './separate.ts';

function firstOffer(stack, subject, plays, silent) {
  const project = new Project(stack);
  const marks = [...plays, ...silent].map((scenario, index) => ({
    label: `place ${index}`,
    shouldPlay: index < plays.length,
    scenario: parseScenario(scenario),
  }));
  const [{ words, files }] = finish(separate(project, { subject, marks })).offers;
  const after = projectAfter(project, files);
  const codesIn = ({ problems }) => problems.map(({ code }) => code);
  expect(codesIn(project)).toEqual(expect.arrayContaining(codesIn(after)));
  return { words, json: JSON.parse(contentOf(after.stack.own.files.get(files[0].path)).text) };
}

const META = { 'pack.mcmeta': { pack: { pack_format: 3, description: '' } } };
const MATMOS = {
  ...META,
  'assets/matmos/mat_pack.json': {},
  'assets/matmos/expansions.json': { expansions: [{ uniquename: 'main', friendlyname: 'Main', pointer: 'main.json' }] },
  'assets/matmos/main.json': {
    set: { Always: {} },
    machine: { Drips: { allow: ['Always'], stream: { path: 'drips.ogg', vol: 0.5, looping: true } } },
  },
  'assets/minecraft/sounds.json': { drips: { sounds: ['drips'] } },
  'assets/minecraft/sounds/drips.ogg': await oggTone(),
};
const sheets = (values) => ({ matmos: { sheets: values } });
const HOUSE = sheets({ scan_small: { 'minecraft:planks': 40, 'minecraft:carpet': 10 } });

it('restricts a MAtmos machine by a sum of blocks', () => {
  const { words, json } = firstOffer(testStack(MATMOS), 'main/Drips', [{}], [HOUSE]);
  expect(words).toBe('not near planks or carpet');
  expect(json.condition[words]).toEqual({ sheet: '_DYNAMIC', index: words, symbol: 'LESSER', value: '10' });
  expect(json.set[json.machine.Drips.restrict[0]]).toEqual({ yes: [], no: [words] });
});

it('stops a MAtmos machine between two places where it plays', () => {
  const [dark, dim, bright] = [0, 7, 15].map((sky) => sheets({ cb_light: { sky } }));
  expect(firstOffer(testStack(MATMOS), 'main', [dark, bright], [dim]).words).toContain(', or else ');
});

it('says that a MAtmos expansion of a base pack cannot be changed', () => {
  expect(() => firstOffer(testStack({}, MATMOS), 'main/Drips', [{}], [HOUSE])).toThrow('no other pack can change it');
});

const legacy = (engine) => testStack({ ...META, 'assets/ambientsounds/engine.json': engine });

it('limits a sound of AmbientSounds 3', () => {
  const engine = {
    dimensions: [{ name: 'any' }],
    regions: [{ name: 'cave', sounds: [{ name: 's', files: ['demo:s'] }] }],
  };
  const { json } = firstOffer(
    legacy(engine),
    'cave.s',
    [{ ambientsounds3: { light: 0 } }],
    [{ ambientsounds3: { light: 10 } }],
  );
  expect(json.regions[0].sounds[0].light).toEqual({ max: 5, fade: 3 });
});

it('limits each case of a selector of AmbientSounds 2', () => {
  const engine = {
    dimensions: [],
    regions: [],
    sounds: [{ source: 'demo:s', selector: [{ isRaining: true }, { always: true }] }],
  };
  const [low, high] = [20, 80].map((y) => ({ ambientsounds2: { y, averageHeight: y } }));
  const position = { absolutePosition: '<50' };
  expect(firstOffer(legacy(engine), 'demo:s', [low], [high]).json.sounds[0].selector).toEqual([
    { position, isRaining: true },
    { position, always: true },
  ]);
});
