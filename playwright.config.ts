import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { hasDisplay } from '#main/runtime/machine.ts';

const INSTALL_TESTS = 'install.spec.ts';

export default defineConfig({
  testDir: 'e2e',
  outputDir: 'test-results/e2e',
  // Generous, because no test measures time: these only end a hang.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  // Windows on one display would take the keyboard from each other. Without a real one, each worker starts its own.
  workers: hasDisplay() ? 1 : Math.min(availableParallelism(), 2),
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'window', testMatch: '*.spec.ts', testIgnore: INSTALL_TESTS, fullyParallel: true },
    { name: 'install', testMatch: INSTALL_TESTS },
  ],
});
