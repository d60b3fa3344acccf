import type { Command } from './command.ts';

/** By name. Each is loaded when it is asked for, so that none pays for starting the others. */
export const COMMANDS: ReadonlyMap<string, () => Promise<Command>> = new Map([
  ['new', async () => (await import('./new.ts')).newCommand],
  ['check', async () => (await import('./check.ts')).checkCommand],
  ['simulate', async () => (await import('./simulate.ts')).simulateCommand],
  ['export', async () => (await import('./export.ts')).exportCommand],
  ['convert', async () => (await import('./convert.ts')).convertCommand],
  ['render', async () => (await import('./render.ts')).renderCommand],
  ['import-audio', async () => (await import('./import-audio.ts')).importAudioCommand],
  ['replace', async () => (await import('./replace.ts')).replaceCommand],
  ['coverage', async () => (await import('./coverage.ts')).coverageCommand],
  ['biomes', async () => (await import('./biomes.ts')).biomesCommand],
  ['diff', async () => (await import('./diff.ts')).diffCommand],
  ['world', async () => (await import('./world.ts')).worldCommand],
  ['map', async () => (await import('./map.ts')).mapCommand],
  ['separate', async () => (await import('./separate.ts')).separateCommand],
  ['test', async () => (await import('./test.ts')).testCommand],
]);
