import { expect, it } from 'vitest';
import { engine2, engine3, region } from '#shared/formats/ambientsounds-legacy/testing/engines.ts';
import { enginePack } from '#shared/formats/ambientsounds/testing/engine-pack.ts';
import { changedStack } from '#shared/pack/changed-stack.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { projectAsExported } from '#shared/project/for-export.ts';
import { Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';

const LEGACY = 'assets/ambientsounds/engine.json';
const ESF = { 'assets/minecraft/esf/entity/cow/step.properties': 'sounds.1=2\nminecraftVersion.1=1.20-1.20.6' };
const MATMOS = { 'assets/matmos/mat_pack.json': {} };
const meta = (pack: object) => ({ 'pack.mcmeta': { pack: { description: '', ...pack } } });
const warningsOf = ({ problems }: Project) => problems.filter(({ code }) => code === 'mod-not-for-target');

it.each([
  ['MAtmos', MATMOS, '1.7.10', '1.21.1'],
  ['AmbientSounds 2', { [LEGACY]: engine2([]) }, '1.12.2', '1.16.5'],
  ['AmbientSounds 3', { [LEGACY]: engine3([]) }, '1.16.5', '1.17.1'],
  ['AmbientSounds 5', enginePack({}, 5), '1.18.2', '1.21.1'],
  ['AmbientSounds 6', enginePack({}), '1.20.1', '1.12.2'],
  ['Entity Sound Features', ESF, '1.21.1', '1.12.2'],
])('warns of a release that lacks %s', (mod, files, good, bad) => {
  const stack = testStack(files);
  const expected = [
    { severity: 'warning', message: expect.stringContaining(`${mod} does not exist for Minecraft ${bad}`) },
  ];
  expect(warningsOf(new Project(stack))).toEqual([]);
  expect(warningsOf(projectAsExported(stack, good))).toEqual([]);
  expect(warningsOf(projectAsExported(stack, bad))).toMatchObject(expected);
  expect(warningsOf(new Project(asGameSees(stack, bad)))).toMatchObject(expected);
  expect(warningsOf(new Project(asGameSees(testStack({}, files), bad)))).toEqual([]);
});

it('fixes pack.mcmeta, and accepts a range that reaches the mod', () => {
  const stack = testStack({ ...MATMOS, ...meta({ pack_format: 34 }) });
  const [{ file, fix }] = warningsOf(new Project(stack));
  expect(file).toBe('pack.mcmeta');
  expect(warningsOf(new Project(changedStack(stack, fix.files)))).toEqual([]);
  expect(
    warningsOf(new Project(testStack({ ...ESF, ...meta({ pack_format: 8, supported_formats: [8, 34] }) }))),
  ).toEqual([]);
});

it.each(['1.16', '1.16.5'])('previews and checks AmbientSounds 3 as %s runs it, once that is chosen', (version) => {
  const engine = { regions: [], dimensions: [{ name: 'nether', id: -1, regions: [region('hell')] }, { name: 'rest' }] };
  const stack = testStack({ [LEGACY]: engine, ...meta({ pack_format: 3 }) });
  const [preview, exported] = [new Project(asGameSees(stack, version)), projectAsExported(stack, version)];
  const forest = { world: { biome: 'minecraft:forest' } };
  expect(new Project(stack).simulate(forest).ambientsounds3.dimension).toBe('rest');
  for (const project of [preview, exported]) {
    for (const scenario of [forest, {}]) expect(project.simulate(scenario).ambientsounds3.dimension).toBe('nether');
    expect(project.problems.filter(({ file, severity }) => file === LEGACY && severity === 'warning')).not.toEqual([]);
  }
});

it('gives the rules of Entity Sound Features the chosen release', () => {
  const readingOn = (version: string) => {
    const { format, model } = new Project(asGameSees(testStack(ESF), version)).formatWithId('esf');
    return format.live.readings(model, { world: {} }).find(({ key }) => key === 'minecraftVersion').value;
  };
  expect(['1.20.1', '1.21.4'].map(readingOn)).toEqual(['1.20.1', '1.21.4']);
});
