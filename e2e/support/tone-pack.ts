import { join } from 'node:path';
import { oggTone } from '#shared/testing/tone.ts';
import { writePack } from './packs.ts';

export const ENGINE = 'assets/ambientsounds/tones';

export const sound = (name: string, more = {}) => ({ name, files: ['tones:hum'], ...more });

/** Silent in a forest by day. In a swamp, nine streams pile up. */
export async function tonePack(folder: string) {
  const frogs = Array.from({ length: 9 }, (_, index) => sound(`frog${index}`, { volume: 0.1 }));
  return writePack(join(folder, 'tones'), {
    'pack.mcmeta': { pack: { description: 'Tones', pack_format: 34 } },
    'assets/ambientsounds/config.json': { 'default-engine': 'tones', engines: ['tones'] },
    [`${ENGINE}/engine.json`]: { name: 'tones', version: '3.1.0', 'fade-volume': 0.005 },
    [`${ENGINE}/dimensions/surface.json`]: { 'biome-selector': {} },
    [`${ENGINE}/regions/dark.json`]: JSON.stringify(
      { light: { max: 7 }, sounds: [sound('hum'), sound('dead', { light: { min: 9 } })] },
      undefined,
      2,
    ),
    [`${ENGINE}/regions/swamp.json`]: { biomes: ['swamp'], sounds: frogs },
    'assets/tones/sounds.json': { hum: { sounds: [{ name: 'tones:hum', stream: true }] } },
    'assets/tones/sounds/hum.ogg': await oggTone({ hertz: 300, amplitude: 0.3, seconds: 1, sampleRate: 32_000 }),
    'data/bayous/worldgen/biome/cypress_swamp.json': {},
  });
}
