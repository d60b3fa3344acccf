import { checkCommand } from './check.ts';
import type { Command } from './command.ts';
import { convertCommand } from './convert.ts';
import { coverageCommand } from './coverage.ts';
import { exportCommand } from './export.ts';
import { importAudioCommand } from './import-audio.ts';
import { newCommand } from './new.ts';
import { renderCommand } from './render.ts';
import { simulateCommand } from './simulate.ts';
import { testCommand } from './test.ts';

export const COMMANDS: readonly Command[] = [
  newCommand,
  checkCommand,
  simulateCommand,
  exportCommand,
  convertCommand,
  renderCommand,
  importAudioCommand,
  coverageCommand,
  testCommand,
];
