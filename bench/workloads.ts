import { copyFileSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../scripts/lib/root.ts';
import { runProgram, studioCommand } from './timing.ts';

// Packs of a chosen size, grown from the starter, so that the benchmark needs nobody else's files.

export const REGIONS_FOLDER = 'assets/ambientsounds/starter/regions';
/** The mod's own engine has 31 region files and 65 sounds. */
export const USUAL_REGIONS = 31;
export const STARTER_EVENTS = 'assets/starter/sounds.json';
const BIOMES = ['forest', 'plains', 'taiga', 'swamp', 'desert', 'jungle', 'beach', 'savanna', 'river', 'meadow'];
const LOOPS = ['forest.leaves', 'forest.chorus', 'night.crickets', 'plains.grasshoppers', 'shore.waves', 'cave.rumble'];

export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
const cycling = (names: readonly string[], index: number): string => names[index % names.length] ?? '';

export function writeJson(path: string, value: unknown): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, JSON.stringify(value, null, 2));
  return path;
}

export function starterPack(folder: string): string {
  runProgram(studioCommand('new', folder, '--template', 'ambientsounds6'));
  return folder;
}

/** Shaped like the mod's regions. Its sounds are plain loops, so a gain changes only when the world does. */
function region(index: number): object {
  const isRare = index >= USUAL_REGIONS;
  return {
    volume: 0.5,
    'relative-height': { max: 60, fade: 59 },
    temperature: { min: -1, max: 2 },
    ...(index % 10 > 2 && { 'bad-regions': [`r${index - 1}`, `r${index - 2}`] }),
    variants: [
      { biomes: [...range(12).map((name) => `modded${index}_${name}`), ...(isRare ? [] : [cycling(BIOMES, index)])] },
      ...(index % 10 > 0 ? [{ regions: [`r${index - 1}`], light: { max: 7 }, volume: 0.3 }] : []),
    ],
    sounds: range(2).map((sound) => ({
      name: `s${sound}`,
      files: [`starter:${cycling(LOOPS, index + sound)}`],
      volume: 0.3,
      ...[{ features: ['trees'], night: 0.5 }, { category: 'birds' }][sound],
    })),
  };
}

export function enginePack(folder: string, regionCount: number): string {
  rmSync(join(starterPack(folder), REGIONS_FOLDER), { recursive: true });
  for (const index of range(regionCount)) writeJson(join(folder, REGIONS_FOLDER, `r${index}.json`), region(index));
  return folder;
}

/** A mod's biomes, each in a tag of its own that a convention tag includes. */
export function biomeMod(folder: string, biomeCount: number): string {
  const kinds = ['forest', 'swamp', 'desert', 'peaks', 'field'];
  const names = range(biomeCount).map((index) => `${cycling(kinds, index)}_${index}`);
  for (const [index, name] of names.entries()) {
    writeJson(join(folder, `data/bench/worldgen/biome/${name}.json`), { temperature: (index % 20) / 10 });
    writeJson(join(folder, `data/bench/tags/worldgen/biome/${name}.json`), { values: [`bench:${name}`] });
  }
  for (const kind of kinds) {
    const values = names.filter((name) => name.startsWith(kind)).map((name) => `#bench:${name}`);
    writeJson(join(folder, `data/c/tags/worldgen/biome/is_${kind}.json`), { values });
  }
  return folder;
}

/** Adds copies of one of our recordings, each with its event. */
function addAudio(pack: string, recording: string, count: number): string {
  const events = JSON.parse(readFileSync(join(pack, STARTER_EVENTS), 'utf8')) as Record<string, unknown>;
  for (const index of range(count)) {
    const name = `more${Math.floor(index / 100)}/take${index}`;
    const path = join(pack, `assets/starter/sounds/${name}.ogg`);
    mkdirSync(dirname(path), { recursive: true });
    copyFileSync(recordingPath(recording), path);
    events[`more.take${index}`] = { sounds: [{ name: `starter:${name}`, stream: true }] };
  }
  writeJson(join(pack, STARTER_EVENTS), events);
  return pack;
}

export const recordingPath = (name: string): string => join(ROOT, 'packs/audio', name);

/** A little over ten minutes of rain. The packets are copied, since encoding them would take longer than the row. */
export function writeLongTrack(path: string): string {
  const input = ['-stream_loop', '-1', '-i', recordingPath('rain.ogg')];
  runProgram(['ffmpeg', '-v', 'error', '-y', ...input, '-t', '605', '-c', 'copy', path]);
  return path;
}

export const addAudioMb = (pack: string, sizeMb: number): string =>
  addAudio(pack, 'waves.ogg', Math.ceil((sizeMb * 1e6) / statSync(recordingPath('waves.ogg')).size));

/** A fifth of its files are regions and the rest audio, as in the larger real packs. */
export const packOfFiles = (folder: string, fileCount: number): string =>
  addAudio(enginePack(folder, fileCount / 5), 'owl-1.ogg', (fileCount * 4) / 5);
