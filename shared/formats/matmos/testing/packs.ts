import { Project } from '#shared/project/project.ts';
import { testStack } from '#shared/testing/packs.ts';
import { oggTone } from '#shared/testing/tone.ts';
import { loadModel } from '../model.ts';

export const MAIN = 'assets/matmos/expansions/main.json';

export const RAINING = { sheet: 'w_general', index: 'rain', symbol: 'EQUAL', value: '1' };
export const WHEN_RAINING = { condition: { Raining: RAINING }, set: { Rain: { yes: ['Raining'] } } };
export const SHOWER = { path: 'sky/rain.ogg', vol: 0.5, looping: true };
export const CLAP = { Clap: { path: ['sky/clap1.ogg'] } };

const TONE = await oggTone();

/** A sound pack with an expansion for each database, and audio for `SHOWER` and `CLAP`. */
export function packFiles(databases, volumes = {}) {
  const names = Object.keys(databases);
  return {
    'pack.mcmeta': { pack: { pack_format: 3, description: '' } },
    'assets/matmos/mat_pack.json': {},
    'assets/matmos/expansions.json': {
      expansions: names.map((name) => ({
        uniquename: name,
        friendlyname: name,
        pointer: `expansions/${name}.json`,
        volumemodifier: volumes[name],
      })),
    },
    ...Object.fromEntries(names.map((name) => [`assets/matmos/expansions/${name}.json`, databases[name]])),
    'assets/minecraft/sounds.json': { 'sky.rain': { sounds: ['sky/rain'] }, 'sky.clap': { sounds: ['sky/clap1'] } },
    'assets/minecraft/sounds/sky/rain.ogg': TONE,
    'assets/minecraft/sounds/sky/clap1.ogg': TONE,
  };
}

export const stackOf = (main, files = {}) => testStack({ ...packFiles({ main }), ...files });
export const modelOf = (main, files = {}) => loadModel(stackOf(main, files));
export const projectOf = (main, files = {}) => new Project(stackOf(main, files));
