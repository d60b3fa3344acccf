import { electronFor } from '#main/runtime/find-electron.ts';
import { hasDisplay } from '#main/runtime/machine.ts';
import { ROOT } from './root.ts';
import { packageCommand, type CommandLine } from './script.ts';
import { requireSystemPackages, type Program } from './system-packages.ts';

/** Installs what the tests need beyond npm's packages. */
export async function prepareTestMachine(more: readonly Program[] = []): Promise<void> {
  requireSystemPackages(hasDisplay() ? more : ['xvfb-run', 'xauth', ...more]);
  await electronFor(ROOT, true);
}

/** On a virtual display when there is no real one. */
export const onDisplay = (command: CommandLine): CommandLine =>
  hasDisplay() ? command : ['xvfb-run', '-a', '-s', '-screen 0 1920x1080x24', ...command];

export const playwrightCommand = (args: readonly string[]): CommandLine =>
  packageCommand('@playwright/test', 'playwright', 'test', ...args);
