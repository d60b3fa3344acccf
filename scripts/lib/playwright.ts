import { findElectron } from '#main/runtime/find-electron.ts';
import { hasDisplay } from '#main/runtime/machine.ts';
import { ROOT } from './root.ts';
import { packageCommand, type CommandLine } from './script.ts';
import { requireSystemPackages } from './system-packages.ts';

/** Installs what the tests need beyond npm's packages. ffmpeg is their independent judge of audio files. */
export async function prepareTestMachine(): Promise<void> {
  requireSystemPackages(hasDisplay() ? ['ffmpeg'] : ['ffmpeg', 'xvfb-run', 'xauth']);
  await findElectron(ROOT);
}

/** Playwright, on a virtual display when there is no real one. */
export function playwrightCommand(args: readonly string[]): CommandLine {
  const command = packageCommand('@playwright/test', 'playwright', 'test', ...args);
  return hasDisplay() ? command : ['xvfb-run', '-a', '-s', '-screen 0 1920x1080x24', ...command];
}
