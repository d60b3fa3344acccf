import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{shared,main,renderer,scripts}/**/*.test.ts'],
    // Generous, because no test measures time: this only ends a hang.
    testTimeout: 60_000,
    isolate: false,
  },
});
