import { join } from 'node:path';
import type { TestFiles } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { zipOf } from './folders.ts';

// A made-up modpack: a small AmbientSounds, a mod with biomes, and a mod without.

const ENGINE = 'assets/ambientsounds/basic';
const sounds = (...names: string[]) => names.map((name) => ({ name, files: ['ambientsounds:hum'] }));

export const SILENT_BIOMES = ['mire', 'peat_flats', 'reed_beds', 'sedge', 'slough'];
/** Its name starts with that of a silent biome, so a loose pattern would change it too. */
const BYSTANDER = 'mire_heights';

export const ambientSoundsJar = async (version = '6.1.3') =>
  zipOf({
    'META-INF/neoforge.mods.toml': '[[mods]]\nmodId = "ambientsounds"\nversion = "${file.jarVersion}"\n',
    'META-INF/MANIFEST.MF': `Manifest-Version: 1.0\r\nImplementation-Version: ${version}\r\n`,
    'assets/ambientsounds/config.json': { 'default-engine': 'basic', engines: ['basic'] },
    [`${ENGINE}/engine.json`]: { name: 'basic', version: '3.1.0' },
    [`${ENGINE}/dimensions/surface.json`]: { 'biome-selector': { always: true } },
    [`${ENGINE}/regions/swamp.json`]: {
      volume: 0.8,
      biomes: ['swamp'],
      temperature: { min: 0.5 },
      sounds: sounds('frogs'),
    },
    [`${ENGINE}/regions/forest.json`]: { biomes: ['#c:is_forest'], night: 0, sounds: sounds('birds') },
    [`${ENGINE}/regions/desert.json`]: { biomes: ['desert'], sounds: sounds('cicadas') },
    'assets/ambientsounds/sounds.json': { hum: { sounds: [{ name: 'ambientsounds:hum', stream: true }] } },
    'assets/ambientsounds/sounds/hum.ogg': await oggTone({ amplitude: 0.3, seconds: 1, sampleRate: 32_000 }),
  });

const biome = (name: string, temperature: number) => [
  `data/moors/worldgen/biome/${name}.json`,
  { temperature, downfall: 0.8 },
];

export const BIOME_MOD_JAR = zipOf({
  'fabric.mod.json': { id: 'moors', version: '2.0' },
  ...Object.fromEntries([
    ...SILENT_BIOMES.map((name) => biome(name, name === 'sedge' ? 0.3 : 0.8)),
    biome(BYSTANDER, 0.8),
    biome('yew_stand', 0.6),
    biome('ice_desert', -0.5),
  ]),
  'data/minecraft/tags/worldgen/biome/is_forest.json': { values: ['moors:yew_stand'] },
  'data/c/tags/worldgen/biome/is_swamp.json': { values: SILENT_BIOMES.map((name) => `moors:${name}`) },
});

/** As Prism lays out an instance. */
export async function instanceFiles(folder = '.'): Promise<TestFiles> {
  const files = {
    'mmc-pack.json': { components: [{ uid: 'org.lwjgl3' }, { uid: 'net.minecraft', version: '1.21.1' }] },
    'minecraft/mods/AmbientSounds_NEOFORGE_v6.1.3.jar': await ambientSoundsJar(),
    'minecraft/mods/Wild Wetlands-2.0.jar': BIOME_MOD_JAR,
    'minecraft/mods/towers-1.0.jar': zipOf({
      'data/towers/tags/worldgen/biome/has_structure/tower.json': { values: ['plains'] },
    }),
  };
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [join(folder, path), content]));
}
