import { Project } from '#shared/project/project.ts';
import { testStack, type TestFiles } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import type { EsfResult } from '../simulate.ts';

export const FOLDER = 'assets/minecraft/esf/entity/chicken/';
export const RULES = `${FOLDER}ambient.properties`;
export const TONE = await oggTone();

/** Names without `assets/` lie in the chicken's folder. */
const chickenFiles = (files: TestFiles) =>
  Object.fromEntries(
    Object.entries(files).map(([name, content]) => [name.startsWith('assets/') ? name : FOLDER + name, content]),
  );

export function chickenStack(files: TestFiles, ...bases: TestFiles[]) {
  const meta = { 'pack.mcmeta': { pack: { pack_format: 55, description: 'Test' } } };
  return testStack({ ...meta, ...chickenFiles(files) }, ...bases.map(chickenFiles));
}

export const withRules = (rules: string, files: TestFiles = {}) =>
  chickenStack({ 'ambient.properties': rules, 'ambient2.ogg': TONE, ...files });

export const resultOf = (stack: ReturnType<typeof testStack>, esf: object = {}, world?: object) =>
  new Project(stack).simulate({ esf, world }).esf as EsfResult;
