import { enginePack } from '#shared/formats/ambientsounds/testing/engine-pack.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { testPack } from '#shared/testing/packs.ts';

// Loaders that no starter pack reaches.

const SOUNDS = { 'assets/own/sounds.json': { wind: { sounds: ['ambient/cave/cave1'] } } };

const VERSION_5 = enginePack(
  {
    'blockgroups/leaves.json': ['t->leaves&p->persistent=false', 'minecraft:vine'],
    'features.json': [{ name: 'trees', groups: ['leaves'], 'low-weight': 0.01, 'high-weight': 0.1 }],
    'regions.json': [
      { name: 'deep', 'relative-height': { max: -10, fade: 5 }, sounds: [{ name: 'hum', files: ['own:wind'] }] },
      {
        name: 'woods',
        biomes: ['forest', '#minecraft:is_taiga'],
        features: ['trees'],
        'bad-regions': ['deep'],
        variants: [{ raining: true, volume: 0.5 }, { raining: false }],
        sounds: [{ name: 'wind', files: ['own:wind'], night: 0.2, pause: { min: 5, max: 20 } }],
      },
    ],
  },
  5,
);

const VERSION_2 = {
  'assets/ambientsounds/engine.json': {
    dimensions: [{ name: 'nether', id: -1, rain: false, 'biome-selector': { always: false } }],
    regions: [{ name: 'woods', biomes: ['forest'], treesPerChunk: '>4' }],
    sounds: [
      { source: 'own:wind', full: true, minPause: 5, maxPause: 20, selector: { regions: ['woods'] } },
      {
        source: 'own:wind',
        selector: [
          { isRaining: true, mute: 0.5, variants: [{ temperature: '>0.2&<=1' }] },
          { position: { relativePosition: '>=-10', fadeValue: 5 }, night: 0.2 },
        ],
      },
    ],
  },
};

const packFor = (name: string, format: number, files: object): Pack => ({
  ...testPack({ 'pack.mcmeta': { pack: { pack_format: format, description: name } }, ...SOUNDS, ...files }),
  name,
});

export const OLDER_ENGINES = [packFor('ambientsounds5', 15, VERSION_5), packFor('ambientsounds2', 3, VERSION_2)];
