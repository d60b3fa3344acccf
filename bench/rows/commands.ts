import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIOME_IDS } from '#shared/minecraft/game-facts.ts';
import { againstBaseline, atMost, type Figure, type Row } from '../row.ts';
import { median, mediansOf, peakMemoryMb, programMs, studioCommand } from '../timing.ts';
import {
  addAudioMb,
  biomeMod,
  enginePack,
  packOfFiles,
  range,
  recordingPath,
  REGIONS_FOLDER,
  STARTER_EVENTS,
  starterPack,
  writeJson,
  writeLongTrack,
} from '../workloads.ts';

export const checkRow: Row = async ({ folder }) => {
  const pack = starterPack(join(folder, 'pack'));
  async function besideNode(work: string, maxRatio: number, ...args: string[]): Promise<Figure> {
    const [ours, bare] = await mediansOf(
      15,
      () => programMs(studioCommand(...args)),
      () => programMs([process.execPath, '-e', '0']),
    );
    return againstBaseline(`${work}, whole process`, ours, { name: '`node -e 0`', value: bare, maxRatio });
  }
  return [
    await besideNode('`--version`', 1.5, '--version'),
    await besideNode('`check` on the starter', 3, 'check', pack),
  ];
};

const BIOME_COUNT = 150;

/** Every region's limits are moved, which keeps the search busy for all its sounds. */
export const diffRow: Row = async (bench) => {
  const [old, edited] = [bench.enginePack(), join(bench.folder, 'edited')];
  const mod = biomeMod(join(bench.folder, 'mod'), BIOME_COUNT - BIOME_IDS.length);
  cpSync(old, edited, { recursive: true });
  for (const name of readdirSync(edited, { recursive: true, encoding: 'utf8' })) {
    if (!/regions.*\.json$/.test(name)) continue;
    const text = readFileSync(join(edited, name), 'utf8');
    writeFileSync(
      join(edited, name),
      text.replaceAll(/(?<="max": *)-?[\d.]+/g, (max) => String(Number(max) + 1)),
    );
  }
  const timesMs: number[] = [];
  while (timesMs.length < 3) timesMs.push(await programMs(studioCommand('diff', old, edited, '--base', mod)));
  const work = `\`diff\` of an engine with every region edited, ${BIOME_COUNT} biomes`;
  return [atMost(work, median(timesMs), 5000, 'ms')];
};

export const portRow: Row = async ({ folder }) => {
  const pack = join(folder, 'pack');
  await programMs(studioCommand('new', pack, '--template', 'matmos'));
  const ms = await programMs(studioCommand('convert', pack, '--to', 'ambientsounds6', '-o', join(folder, 'port')));
  return [atMost('Porting the MAtmos starter, with fitting and measuring', ms, 15_000, 'ms')];
};

export const biomesRow: Row = async (bench) => {
  const mod = biomeMod(join(bench.folder, 'mod'), BIOME_COUNT - BIOME_IDS.length);
  const command = studioCommand('biomes', bench.enginePack(), '--base', mod);
  const timesMs: number[] = [];
  while (timesMs.length < 5) timesMs.push(await programMs(command));
  return [atMost(`The table of ${BIOME_COUNT} biomes: \`biomes\`, whole process`, median(timesMs), 1000, 'ms')];
};

export const exportRow: Row = async ({ folder }) => {
  const [pack, zip] = [addAudioMb(starterPack(join(folder, 'pack')), 200), join(folder, 'pack.zip')];
  const afresh = (command: Parameters<typeof programMs>[0]) => (): Promise<number> => {
    rmSync(zip, { force: true });
    return programMs(command, pack);
  };
  const args = ['export', pack, '-o', zip];
  const [ours, theirs] = await mediansOf(1, afresh(studioCommand(...args)), afresh(['zip', '-qr', zip, '.']));
  return [
    againstBaseline('Export 200 MB of audio', ours, { name: '`zip -r`', value: theirs, maxRatio: 0.5 }),
    atMost('Its peak memory', peakMemoryMb(...args), 200, 'MB'),
  ];
};

const VOICES = {
  'forest.leaves': 'leaves.ogg',
  'forest.chorus': 'dawn-chorus.ogg',
  'forest.songbirds': 'songbirds.ogg',
  'night.crickets': 'crickets.ogg',
  'plains.grasshoppers': 'grasshoppers.ogg',
  'shore.waves': 'waves.ogg',
  'cave.rumble': 'cave-rumble.ogg',
  'weather.rain': 'rain.ogg',
};

type Measures = [ours: () => Promise<number>, ffmpeg: () => Promise<number>];

/** Ten minutes of the pack's events together, and the same from ffmpeg's inputs. */
function mixes(pack: string, events: readonly string[], inputs: readonly string[]): Measures {
  const sounds = events.map((event, index) => ({ name: `s${index}`, files: [`starter:${event}`], volume: 0.3 }));
  writeJson(join(pack, REGIONS_FOLDER, 'all.json'), { sounds });
  const [scenario, output] = [writeJson(`${pack}.json`, { world: {} }), `${pack}.wav`];
  const mix = ['-filter_complex', `amix=inputs=${events.length}`, '-ac', '2', '-t', '600'];
  return [
    () => programMs(studioCommand('render', pack, '--scenario', scenario, '--seconds', '600', '-o', output)),
    () => programMs(['ffmpeg', '-v', 'error', '-y', ...inputs, ...mix, output]),
  ];
}

const AMIX = '`ffmpeg` with `amix`';

export const renderRow: Row = async ({ folder }) => {
  const inputs = Object.values(VOICES).flatMap((name) => ['-stream_loop', '-1', '-i', recordingPath(name)]);
  const [ours, theirs] = mixes(enginePack(join(folder, 'pack'), 0), Object.keys(VOICES), inputs);
  const baseline = { name: AMIX, value: await theirs(), maxRatio: 1 };
  return [againstBaseline('Render 10 minutes of 8 looped voices', await ours(), baseline)];
};

export const renderTracksRow: Row = async ({ folder }) => {
  const [pack, track] = [enginePack(join(folder, 'pack'), 0), writeLongTrack(join(folder, 'track.ogg'))];
  const names = range(8).map((index) => `track${index}`);
  const events = names.map((name) => [name, { sounds: [{ name: `starter:${name}`, stream: true }] }]);
  writeJson(join(pack, STARTER_EVENTS), Object.fromEntries(events));
  for (const name of names) cpSync(track, join(pack, `assets/starter/sounds/${name}.ogg`));
  const [ours, theirs] = mixes(
    pack,
    names,
    names.flatMap(() => ['-i', track]),
  );
  const baseline = { name: AMIX, value: await theirs(), maxRatio: 1.5 };
  return [againstBaseline('Render 8 ten-minute tracks that never loop', await ours(), baseline)];
};

export const scaleRow: Row = async ({ folder }) => {
  const [usual = '', large = ''] = range(2).map((step) => packOfFiles(join(folder, `${step}`), 1000 * 10 ** step));
  const argsFor = (pack: string): string[] => ['export', pack, '-o', join(folder, 'pack.zip')];
  const [largeMs, usualMs] = await mediansOf(
    1,
    () => programMs(studioCommand(...argsFor(large))),
    () => programMs(studioCommand(...argsFor(usual))),
  );
  const baseline = { name: '1,000 files', maxRatio: 10 };
  const usualMb = peakMemoryMb(...argsFor(usual));
  return [
    againstBaseline('Open, check and export 10,000 files', largeMs, { ...baseline, value: usualMs }),
    againstBaseline('Its peak memory', peakMemoryMb(...argsFor(large)), { ...baseline, value: usualMb }, 'MB'),
  ];
};
