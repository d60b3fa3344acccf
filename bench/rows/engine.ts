import { InputError } from '#shared/basics/input-error.ts';
import type { Program } from '#shared/formats/ambientsounds/engine/compile.ts';
import { Playback } from '#shared/formats/ambientsounds/engine/playback.ts';
import { loadModel } from '#shared/formats/ambientsounds/load/load.ts';
import { scanScene } from '#shared/formats/ambientsounds/scan/scan.ts';
import { situationOf, type Situation } from '#shared/formats/ambientsounds/situation.ts';
import { Scene } from '#shared/world/scene/scene.ts';
import { openStack } from '#main/workspace/open-pack.ts';
import { atMost, type Row } from '../row.ts';
import { warmCallMs } from '../timing.ts';

async function inForest(pack: string): Promise<Situation & { program: Program }> {
  const situation = situationOf(loadModel(await openStack(pack, [])), { world: { biome: 'minecraft:forest' } });
  if (!situation.program) throw new InputError(`${pack} has no AmbientSounds engine that loads.`);
  return { ...situation, program: situation.program };
}

export const evaluationRow: Row = async (bench) => {
  const { program, readings } = await inForest(bench.enginePack());
  const playback = Playback.settled(program, readings);
  const microseconds = warmCallMs(2000, () => playback.evaluate()) * 1000;
  return [atMost('One evaluation of all regions, one biome', microseconds, 20, 'µs', 'the mod: 37 µs')];
};

const SCANNERS = { as6: 'the later scanner', 'as6-early': 'the scanner of 6.1.3' };

export const scanRow: Row = async (bench) => {
  const { program } = await inForest(bench.enginePack());
  const flatWorld = {
    palette: { stone: {}, dirt: {}, grass_block: {} },
    boxes: [
      { block: 'stone', y: [null, 59] },
      { block: 'dirt', y: [60, 62] },
      { block: 'grass_block', y: [63, 63] },
    ],
  } satisfies ConstructorParameters<typeof Scene>[0];
  return Object.entries(SCANNERS).map(([scanner, name]) => {
    const section = { ...flatWorld, scanner: scanner as keyof typeof SCANNERS };
    const scanMs = warmCallMs(50, () => scanScene(program.engine, new Scene(section)));
    return atMost(`Air-pocket scan of the flat world, ${name}`, scanMs, 1.3, 'ms', 'the mod: 2.65 ms');
  });
};
