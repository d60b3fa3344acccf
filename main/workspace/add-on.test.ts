import { expect, test } from 'vitest';
import { newManifestText } from '#shared/formats/bedrock/manifest.ts';
import { Project } from '#shared/project/project.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { tempArchive, zipOf } from '../testing/folders.ts';
import { openStack } from './open-pack.ts';

const OWL = await oggTone({ seconds: 0.1 });
const RESOURCES = {
  'manifest.json': newManifestText('Inn', '', 'inn'),
  'sounds/sound_definitions.json': { 'inn.owl': { sounds: ['sounds/owl'] } },
  'sounds/owl.ogg': OWL,
};
const BEHAVIOUR = { 'manifest.json': {}, 'entities/owl.json': {} };
const under = (folder: string, files: object) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));
const open = (files: object) => openStack(tempArchive('Inn.mcaddon', { ...files }), []);

test.each([
  ['in folders', { ...under('BP', BEHAVIOUR), ...under('RP', RESOURCES) }],
  ['zipped again', { 'Inn BP.mcpack': zipOf(BEHAVIOUR), 'Inn RP.mcpack': zipOf(RESOURCES) }],
  ['zipped with their folders', { ...under('BP', BEHAVIOUR), 'rp.zip': zipOf(under('RP', RESOURCES)) }],
  ['at its top', RESOURCES],
])('an add-on with its packs %s opens as its resource pack', async (_title, files) => {
  const stack = await open(files);
  expect([...stack.own.files.keys()]).toEqual(Object.keys(RESOURCES));
  const owl = stack.own.files.get('sounds/owl.ogg');
  expect(new Uint8Array(owl.read())).toEqual(OWL);
  expect(new Uint8Array(owl.read(4, 20))).toEqual(OWL.subarray(4, 20));
  expect(new Project(stack).problems).toEqual([]);
});

test.each([
  [{ 'a.mcpack': zipOf(RESOURCES), ...under('B', RESOURCES) }, 'Inn.mcaddon holds B and a.mcpack. Unpack it'],
  [
    { 'a.mcpack': zipOf(RESOURCES).subarray(0, 200) },
    'Could not open a.mcpack in Inn.mcaddon: it is not a zip archive',
  ],
])('an add-on without one clear resource pack is refused (%#)', async (files, message) => {
  await expect(open(files)).rejects.toThrow(message);
});
