import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { saveFiles } from '#shared/world/save/testing/save-writer.ts';
import { valley, VALLEY } from '#shared/world/save/testing/valley.ts';
import { makeFolder } from '#main/system/disk.ts';
import { writeAtomically } from '#main/workspace/atomic-write.ts';
import { listFolderFiles } from '#main/workspace/folder-pack.ts';
import { hashOf } from '#main/workspace/hash.ts';

export interface CommandResult {
  readonly status: number | null;
  readonly output: string;
}

/** What the commands printed, by command line, and the hashes of the files that they left, by path. */
export interface Transcript {
  readonly results: Record<string, CommandResult>;
  readonly hashes: Record<string, string>;
}

const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g;

/** What each starter that has a converter is converted to. */
const TARGETS: Readonly<Record<string, string>> = {
  ambientsounds2: 'ambientsounds6',
  ambientsounds3: 'ambientsounds6',
  ambientsounds5: 'ambientsounds6',
  bedrock: 'java',
  java: 'bedrock',
  matmos: 'ambientsounds6',
};

/** Runs the command line of the copy of the package in `appFolder`. */
export function runStudio(appFolder: string, cwd: string, args: readonly string[]): CommandResult {
  const bin = join(appFolder, 'bin', 'soundpack-studio.cjs');
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], { cwd, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

function commandsOn(starter: string): string[] {
  const target = TARGETS[starter];
  return [
    `new päck --template ${starter}`,
    'new empty --template blank --minecraft 1.21.1',
    'check päck',
    'simulate päck --scenario scenario.json',
    'coverage päck',
    'biomes päck',
    ...(/^ambientsounds[56]$/.test(starter) ? ['biomes päck --assign desert --like swamp'] : []),
    'diff päck päck',
    'test päck',
    'world wörld --read-all',
    'map päck --save wörld --area -8,-8,8,8 --y 66 -o map.png',
    ...(starter === 'ambientsounds6'
      ? ['separate päck --sound cave/drips --plays cave.json --silent house.json --save wörld --apply --tests']
      : []),
    'render päck --scenario scenario.json --seconds 1 -o mix.wav',
    'import-audio *.wav --into päck --namespace mine --mono',
    `replace päck ${starter === 'bedrock' ? 'random.fuse' : 'entity.creeper.primed'} *.wav`,
    'export päck -o out/pack.zip',
    'check out/pack.zip',
    ...(target ? [`convert päck --to ${target} -o converted`] : []),
  ];
}

/** Bedrock's ids are drawn at random, and would make every later result differ. */
function fixIds(folder: string): void {
  for (const { path } of listFolderFiles(folder).filter((file) => file.path.endsWith('manifest.json'))) {
    let count = 0;
    const text = readFileSync(join(folder, path), 'utf8');
    writeFileSync(
      join(folder, path),
      text.replaceAll(UUID, () => `00000000-0000-4000-8000-00000000000${count++}`),
    );
  }
}

/** Runs every command on a starter, in a new folder inside `appFolder`. */
export function transcriptOf(appFolder: string, starter: string): Transcript {
  const folder = join(appFolder, process.platform, starter);
  makeFolder(folder);
  const template = readFileSync(join(appFolder, 'packs', starter, 'template.json'), 'utf8');
  writeFileSync(
    join(folder, 'scenario.json'),
    JSON.stringify((JSON.parse(template) as { scenario: unknown }).scenario),
  );
  for (const [path, bytes] of Object.entries(saveFiles('1.18', valley, 1)))
    writeAtomically(join(folder, 'wörld', path), bytes);
  for (const name of ['cave', 'house'] as const)
    writeFileSync(join(folder, `${name}.json`), JSON.stringify({ place: { feet: VALLEY[name] } }));
  const results: Transcript['results'] = {};
  for (const line of commandsOn(starter)) {
    const { status, output } = runStudio(appFolder, folder, [...line.split(' '), '--json']);
    results[line] = { status, output: output.replaceAll(JSON.stringify(join(folder, '/')).slice(1, -1), '') };
    if (/^(new|convert)/.test(line)) fixIds(folder);
  }
  const hashes = Object.fromEntries(listFolderFiles(folder).map((file) => [file.path, hashOf(file.read())]));
  return { results, hashes };
}
