import { execFileSync, spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';
import { chooseConverter } from '#shared/tools/convert/choose.ts';
import { CONVERTERS } from '#shared/tools/convert/index.ts';
import { tempFolder } from '../testing/folders.ts';
import { standInsFor } from './testing/stand-ins.ts';

const [FORGE, NEOFORGE] = ['net.minecraftforge.common.data', 'net.neoforged.neoforge.common.data'];
const hasJavac = spawnSync('javac', ['-version']).status === 0;

const sounds = (count: number) =>
  Array.from({ length: count }, (_, index) => ({ name: `inn:s${index}`, volume: 0.5, pitch: 2, weight: 3 }));

const SMALL = {
  door: {
    replace: true,
    subtitle: 'a "door" \\u000a\\ */ \n\r\u0000 Tür 🚪',
    sounds: [
      { name: 'inn:door', volume: 1e-7, pitch: 2, weight: 3, stream: true, preload: true, attenuation_distance: 4 },
      { name: 'minecraft:entity.cow.ambient', type: 'event' },
    ],
  },
};

/** Far more than one method can hold, both in events and in the sounds of one event. */
const LARGE = {
  ...Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [`e${index}`, { sounds: sounds(2) }])),
  crowd: { sounds: sounds(3000) },
};

describe.runIf(hasJavac)('with javac, a provider compiles and adds the events that it was made from', () => {
  test.each([
    ['forge', '1.18.2', FORGE, 'DataGenerator', true, SMALL],
    ['forge', '1.20.1', FORGE, 'PackOutput', true, SMALL],
    ['neoforge', '1.21.1', NEOFORGE, 'PackOutput', true, SMALL],
    ['neoforge', '1.21.4', NEOFORGE, 'PackOutput', false, LARGE],
  ])('%s %s', { timeout: 300_000 }, (target, minecraft, apiPackage, outputType, hasHelper, events) => {
    const project = new Project(testStack({ 'assets/inn/sounds.json': events }));
    const { files } = chooseConverter(CONVERTERS, project, target).convert(project, { minecraft });
    const sources = {
      ...Object.fromEntries(Array.from(files, ([path, file]) => [path, file.read()])),
      ...standInsFor(apiPackage, outputType, hasHelper, 'com.example.inn.InnSoundsProvider'),
    };
    const run = { cwd: tempFolder(sources), encoding: 'utf8', maxBuffer: 1e8 } as const;
    execFileSync('javac', ['-d', 'classes', ...Object.keys(sources)], run);
    expect(JSON.parse(execFileSync('java', ['-cp', 'classes', 'Run'], run))).toEqual(events);
  });
});
