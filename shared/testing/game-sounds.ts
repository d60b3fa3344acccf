import { Project } from '#shared/project/project.ts';
import { gameSoundsOf } from '#shared/tools/game-sounds/listing.ts';
import { testStack } from './packs.ts';

const soundsOf = (files: Parameters<typeof testStack>[0]) =>
  gameSoundsOf(new Project(testStack(files)).gameEdition).sounds;

/** The game's sounds as an empty pack of each edition lists them. */
export const JAVA = soundsOf({ 'pack.mcmeta': { pack: { pack_format: 34 } } });
export const BEDROCK = soundsOf({ 'manifest.json': {} });
