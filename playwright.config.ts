import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  outputDir: 'test-results/e2e',
  // Generous, because no test measures time: these only end a hang.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  // Windows on one display would take the keyboard from each other.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
