import { expect, test } from 'vitest';
import { bytesOf } from '#shared/testing/packs.ts';
import { fileFromBytes } from '../pack-file.ts';
import { packOf } from '../pack-stack.ts';
import { releaseOfMod } from './mod-release.ts';

const toml = (range: string) =>
  `[[dependencies.birds]]\nmodId="forge"\nversionRange="[47,)"\n[[dependencies.birds]]\nmodId="minecraft" # the game\nversionRange="${range}"`;

test.each([
  ['Birds_v6.1.3_mc1.21.1.jar', { 'META-INF/mods.toml': toml('[1.20,)') }, '1.21.1'],
  ['birds.jar', { 'META-INF/mods.toml': toml('[1.20.1,1.21)') }, '1.20.1'],
  ['birds.jar', { 'META-INF/neoforge.mods.toml': toml('[26.1]') }, '26.1'],
  ['birds.jar', { 'fabric.mod.json': { depends: { minecraft: '>=1.19.2 <1.20' } } }, '1.19.2'],
  ['birds.jar', { 'fabric.mod.json': { depends: { minecraft: ['~1.18.2'] } } }, '1.18.2'],
  ['birds.jar', { 'mcmod.info': [{ mcversion: '1.12.2' }] }, '1.12.2'],
  ['birds.jar', { 'META-INF/mods.toml': toml('(,1.21)') }, undefined],
  ['birds-1.12.jar', { 'META-INF/mods.toml': toml('${range}'), 'fabric.mod.json': '{' }, undefined],
])('%s with %j is for %s', (name, files, release) => {
  const mod = packOf(
    name,
    Object.entries(files).map(([path, content]) => fileFromBytes(path, bytesOf(content))),
  );
  expect(releaseOfMod(mod)).toBe(release);
});
