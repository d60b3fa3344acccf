import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Generous, because no test measures time: this only ends a hang.
    testTimeout: 60_000,
    isolate: false,
    // Vitest would leave a core idle, which on a small machine is half of them.
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'modules', include: ['{shared,main,renderer,scripts}/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'command line',
          include: ['e2e/command-line/*.test.ts'],
          globalSetup: 'e2e/support/build-command-line.ts',
          setupFiles: 'e2e/support/clean-up.ts',
        },
      },
    ],
  },
});
