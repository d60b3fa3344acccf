import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { InputError } from '#shared/basics/input-error.ts';
import { parseScenario, Project } from '#shared/project/project.ts';
import { textsIn } from '../testing/folders.ts';
import { openStack } from '../workspace/open-pack.ts';
import { createFromTemplate, listTemplates } from './templates.ts';

const PACKS = join(import.meta.dirname, '../../packs');

let scratch: string;
beforeEach(() => void (scratch = mkdtempSync(join(tmpdir(), 'templates-'))));
afterEach(() => rmSync(scratch, { recursive: true }));

describe('the starters', () => {
  test('begin with AmbientSounds 6', () => {
    expect(listTemplates(PACKS)[0]?.name).toBe('ambientsounds6');
  });

  test.each(listTemplates(PACKS))('$name makes a pack without problems', async (template) => {
    const folder = join(scratch, 'new', 'my pack');
    expect(await createFromTemplate(PACKS, template.name, folder)).toEqual(template);
    const project = new Project(await openStack(folder, []));
    expect(project.problems).toEqual([]);
    expect(project.simulate(parseScenario(template.scenario))).not.toEqual({});
    expect([...project.stack.own.files.keys()].some((path) => path.endsWith('.ogg'))).toBe(!template.isEmpty);
    const labels = Object.entries(textsIn(folder)).filter(([path]) => /(pack\.mcmeta|manifest\.json)$/.test(path));
    expect(labels.map(([, text]) => /"description": "(.*?)"/.exec(text)[1])).toEqual(['my pack']);
    expect(readdirSync(folder)).not.toContain('template.json');
  });
});

describe('creating a pack', () => {
  test('refuses a folder that holds something, and leaves it alone', async () => {
    writeFileSync(join(scratch, 'pack.mcmeta'), 'mine');
    await expect(createFromTemplate(PACKS, 'ambientsounds6', scratch)).rejects.toThrow(/is not empty/);
    expect(readdirSync(scratch)).toEqual(['pack.mcmeta']);
    expect(readFileSync(join(scratch, 'pack.mcmeta'), 'utf8')).toBe('mine');
  });

  test('gives each Bedrock pack UUIDs of its own', async () => {
    for (const name of ['a', 'b']) await createFromTemplate(PACKS, 'bedrock', join(scratch, name));
    const uuids = ['a', 'b'].flatMap((name) => {
      const { header, modules } = JSON.parse(readFileSync(join(scratch, name, 'manifest.json'), 'utf8'));
      return [header.uuid, modules[0].uuid];
    });
    expect(new Set(uuids).size).toBe(4);
  });

  test.each([
    ['1.12.2', { pack_format: 3 }],
    ['1.21.1', { pack_format: 34 }],
    ['1.21.10', { min_format: 69, max_format: 69 }],
  ])('makes an empty pack for Minecraft %s', async (version, keys) => {
    const folder = join(scratch, 'mine');
    await createFromTemplate(PACKS, 'blank', folder, version);
    expect(readdirSync(folder)).toEqual(['pack.mcmeta']);
    expect(JSON.parse(readFileSync(join(folder, 'pack.mcmeta'), 'utf8')).pack).toEqual({
      ...keys,
      description: 'mine',
    });
  });

  test('refuses an unknown release before it makes a folder', async () => {
    await expect(createFromTemplate(PACKS, 'blank', join(scratch, 'mine'), '1.99')).rejects.toThrow(/"1.99" is not/);
    expect(readdirSync(scratch)).toEqual([]);
  });

  test('refuses a path that is a file', async () => {
    writeFileSync(join(scratch, 'notes'), 'mine');
    await expect(createFromTemplate(PACKS, 'ambientsounds6', join(scratch, 'notes'))).rejects.toThrow(InputError);
    expect(readFileSync(join(scratch, 'notes'), 'utf8')).toBe('mine');
  });

  test('fills a fresh git repository', async () => {
    mkdirSync(join(scratch, '.git'));
    await createFromTemplate(PACKS, 'ambientsounds6', scratch);
    expect(readdirSync(scratch).sort()).toEqual(['.git', 'assets', 'pack.mcmeta', 'pack.png']);
  });

  test.each([
    ['ambientsound6', /Did you mean "ambientsounds6"\?/],
    ['audio', /The templates are: ambientsounds6/],
    ['../packs/ambientsounds6', /There is no template/],
  ])('explains that "%s" is no template', async (name, message) => {
    await expect(createFromTemplate(PACKS, name, join(scratch, 'pack'))).rejects.toThrow(message);
    expect(readdirSync(scratch)).toEqual([]);
  });
});
