import { build } from './lib/bundles.ts';
import { playwrightCommand, prepareTestMachine } from './lib/playwright.ts';
import { run, runScript } from './lib/script.ts';

// Arguments go to Playwright: `npm run test:e2e -- e2e/export.spec.ts`.
await runScript(async (args) => {
  await Promise.all([prepareTestMachine(), build()]);
  return run(playwrightCommand(args));
});
