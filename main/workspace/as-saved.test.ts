import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Change } from '#shared/pack/change.ts';
import { Project } from '#shared/project/project.ts';
import { bytesOf } from '#shared/testing/packs.ts';
import { decodeText, encodeText, type Encoding } from '#shared/text/encoding.ts';
import { applyEdits } from '#shared/text/text-edit.ts';
import { tempFolder, writeFiles } from '../testing/folders.ts';
import { REGION, SMALL_PACK, TONE } from '../testing/studio.ts';
import { openStack } from './open-pack.ts';

// Every folder here has a space, an accent and `#%[]` in its name.

const ENGINE = 'assets/ambientsounds/test/engine.json';
const SOUNDS = 'assets/test/sounds.json';

const projectIn = async (folder: string) => new Project(await openStack(folder, []));
const textOf = (path: string) => decodeText(bytesOf(SMALL_PACK[path])).text;
const saved = (path: string, encoding: Encoding, edit = (text: string) => text) => ({
  ...SMALL_PACK,
  [path]: encodeText({ text: edit(textOf(path)), encoding }),
});
const typed = (path: string, edit: (text: string) => string) => saved(path, 'utf-8', edit);
const named = (to: (path: string) => string) =>
  Object.fromEntries(Object.entries(SMALL_PACK).map(([path, content]) => [to(path), content]));
const curly = (text: string) => text.replaceAll(/"([^"]*)"/g, '“$1”');

function apply(folder: string, { files }: Change) {
  for (const change of files) {
    const bytes = readFileSync(join(folder, change.path));
    const content = decodeText(bytes);
    if (change.kind === 'edit') writeFiles(folder, { [change.path]: applyEdits(content.text, change.edits) });
    if (change.kind === 'encode') writeFiles(folder, { [change.path]: encodeText({ ...content, ...change }) });
    if (change.kind === 'move') {
      writeFiles(folder, { [change.to]: '' });
      renameSync(join(folder, change.path), join(folder, change.to));
    }
  }
}

async function expectClean(folder: string) {
  const [project, clean] = [await projectIn(folder), await projectIn(tempFolder(SMALL_PACK))];
  expect(project.problems).toEqual([]);
  expect(project.simulate({ world: {} })).toEqual(clean.simulate({ world: {} }));
}

test.each(['pack.mcmeta', REGION, ENGINE, SOUNDS])('a BOM and CRLF in %s change nothing', (path) =>
  expectClean(tempFolder(saved(path, 'utf-8-bom', (text) => `${text}\n`.replaceAll('\n', '\r\n')))),
);

test.each([
  ['UTF-16', saved(REGION, 'utf-16le')],
  ['UTF-16', saved(SOUNDS, 'utf-16be')],
  ['UTF-16', saved(ENGINE, 'utf-16le-no-bom')],
  ['not saved as UTF-8', saved(REGION, 'windows-1252', (text) => `// forêt\n${text}`)],
  ['curly quotes', typed(REGION, curly)],
  ['curly quotes', typed(REGION, (text) => text.replace('"volume"', '“volume”'))],
  ['curly quotes', typed(SOUNDS, curly)],
  ['curly quotes', typed('pack.mcmeta', curly)],
  ['decimal comma', typed(REGION, (text) => text.replace('0.5', '0,5'))],
  ['invisible character', typed(ENGINE, (text) => text.replaceAll('  ', '\u00a0\u00a0'))],
  ['extra comma', typed(REGION, (text) => text.replace(',', ',,'))],
  ['lowercase', named((path) => path.replace('field.json', 'field.JSON'))],
  ['uppercase letters', named((path) => path.replace('engine.json', 'Engine.JSON'))],
  ['uppercase letters', named((path) => path.replace('config.json', 'config.JSON'))],
  ['uppercase letters', named((path) => path.replace('pack.mcmeta', 'Pack.mcmeta'))],
  ['second extension', named((path) => path.replace('config.json', 'config.json.txt'))],
  ['looks for sound events only in', named((path) => path.replace('sounds.json', 'sounds.JSON'))],
  ['must match exactly', named((path) => path.replace(TONE, `${TONE}.ogg`))],
  ['must match exactly', named((path) => path.replace('tone.ogg', 'Tone.OGG'))],
  ['lowercase', named((path) => path.replace('assets/', 'Assets/'))],
  ['not a legal namespace', named((path) => path.replace('assets/test/', 'assets/Test/'))],
])('"%s" is named as the cause, and its fix gives the clean pack (%#)', async (cause, files) => {
  const folder = tempFolder(files);
  const { problems } = await projectIn(folder);
  const problem = problems.find(({ message, fix }) => message.includes(cause) && fix);
  expect(problem, problems.map(({ message }) => message).join('\n')).toBeDefined();
  apply(folder, problem!.fix!);
  await expectClean(folder);
});

test("a misnamed file is found even when it is its format's only one", async () => {
  const folder = tempFolder({ 'assets/ambientsounds/engine.JSON': { regions: [] } });
  expect((await projectIn(folder)).problems).toContainEqual(expect.objectContaining({ code: 'misnamed-file' }));
});

test('a pattern that would never finish is named, in its place, and does not hang', async () => {
  const pattern = '(.+.+)+!';
  const folder = tempFolder({
    ...SMALL_PACK,
    'assets/ambientsounds/test/dimensions/surface.json': { 'biome-selector': { always: true } },
    [REGION]: { biomes: [pattern], sounds: [{ name: 'a', files: ['test:tone'] }] },
  });
  const project = await projectIn(folder);
  expect(project.problems).toMatchObject([{ code: 'slow-pattern', file: REGION, line: 3 }]);
  const world = { biome: 'minecraft:old_growth_spruce_taiga_with_a_long_name' };
  expect(() => project.simulate({ world })).toThrow(`The pattern "${pattern}" takes too long`);
});
