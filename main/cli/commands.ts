import { checkCommand } from './check.ts';
import type { Command } from './command.ts';
import { simulateCommand } from './simulate.ts';

export const COMMANDS: readonly Command[] = [checkCommand, simulateCommand];
