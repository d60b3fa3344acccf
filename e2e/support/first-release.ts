import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writePack } from './packs.ts';

// What version 0.1.0 stored, spelled out. It uses none of the studio's code, and must never follow a change to it.

export const CAVE = 'assets/ambientsounds/starter/regions/cave.json';
export const DELETED = 'deleted/1750000000000-6a57d2ac-notes.txt';

const hashOf = (text: string) => createHash('sha256').update(text).digest('hex');
const utf8 = (text: string) => ({ text, encoding: 'utf-8' });

const caveAt = (pack: string, volume: number) =>
  JSON.stringify({ ...JSON.parse(readFileSync(join(pack, CAVE), 'utf8')), volume }, undefined, 2);

interface Folders {
  userData: string;
  pack: string;
  base: string;
  gameCopy: string;
}

/** The cave was saved at volume 0.375, then at 0.25 and sent to the game, and left unsaved at 0.125. */
export function writeDataFolder({ userData, pack, base, gameCopy }: Folders) {
  const name = hashOf(pack).slice(0, 32);
  const [earlier, saved, unsaved] = [0.375, 0.25, 0.125].map((volume) => caveAt(pack, volume));
  for (const folder of [pack, gameCopy]) writePack(folder, { [CAVE]: saved });
  const save = (text: string, savedAtMs: number) => ({
    path: CAVE,
    savedAtMs,
    hash: hashOf(text),
    sizeBytes: text.length,
  });
  writePack(userData, {
    'settings.json': {
      version: 1,
      recentPaths: [pack, base],
      packs: { [pack]: { basePaths: [base], targetVersion: '1.20.1' } },
      gameFolders: [],
      theme: 'light',
      window: { x: 40, y: 30, width: 1300, height: 760, isMaximized: false },
    },
    [`recovery/${name}.json`]: {
      version: 1,
      packPath: pack,
      drafts: [{ path: CAVE, content: utf8(unsaved), saved: utf8(saved) }],
    },
    [`history/${name}/index.json`]: {
      version: 1,
      packPath: pack,
      saves: [save(saved, 1_750_000_060_000), save(earlier, 1_750_000_000_000.78)],
    },
    [`history/${name}/${hashOf(saved)}`]: saved,
    [`history/${name}/${hashOf(earlier)}`]: earlier,
    [`sent/${name}.json`]: { version: 1, folder: gameCopy, written: [[CAVE, [hashOf(saved)]]] },
    [DELETED]: 'Record the owl again',
  });
}

export const localStorageOf = (pack: string) => ({
  theme: { state: { choice: 'light' }, version: 1 },
  editor: { state: { mode: 'split' }, version: 1 },
  layout: { state: { sideId: 'files', dockId: 'timeline', isDockOpen: true }, version: 1 },
  'react-resizable-panels:workbench': { side: 25, middle: 53, preview: 22 },
  [`tabs ${pack}`]: {
    tabs: [
      { kind: 'file', key: CAVE, path: CAVE, jsonPath: [], isPassing: false },
      { kind: 'view', key: '\nscene', viewId: 'scene' },
    ],
    activeKey: '\nscene',
  },
  [`scenario ${pack}`]: {
    version: 1,
    world: { biome: 'minecraft:forest', rain: 0.5 },
    scene: {
      listener: [-12.5, 64, 0.5],
      biomes: [{ id: 'forest' }],
      palette: { calcite: { gameTags: true } },
      boxes: [{ block: 'calcite', y: [null, 63] }],
    },
  },
  [`journey ${pack}`]: {
    journey: { version: 1, world: { time: 6000 }, journey: [{ at: 15 }, { at: 20, world: { rain: 1 } }] },
    name: 'My shower',
  },
});
