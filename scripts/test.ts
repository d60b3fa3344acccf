import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from './lib/bundles.ts';
import { playwrightCommand, prepareTestMachine } from './lib/playwright.ts';
import { ROOT } from './lib/root.ts';
import { packageCommand, run, runScript } from './lib/script.ts';
import { playwrightTally, summaryOf, timesOf, vitestTally, type StepResult, type Tally } from './lib/tally.ts';

function step(name: string, start: () => number): StepResult {
  console.log(`\n▶ ${name}`);
  const startMs = performance.now();
  const exitCode = start();
  return { name, exitCode, durationMs: performance.now() - startMs };
}

function check(script: string): StepResult {
  // Set by npm, and unlike `npm` itself it needs no shell on Windows.
  const npm = process.env.npm_execpath;
  const args = ['run', '--silent', script];
  return step(script, () => run(npm ? [process.execPath, npm, ...args] : ['npm', ...args]));
}

function suite<Report>(name: string, tallyOf: (report: Report) => Tally, start: (path: string) => number): StepResult {
  const path = join(ROOT, 'test-results', `${name}.json`);
  rmSync(path, { force: true });
  const result = step(`${name} tests`, () => start(path));
  const tally = existsSync(path) ? tallyOf(JSON.parse(readFileSync(path, 'utf8')) as Report) : undefined;
  return { ...result, tally };
}

await runScript(async () => {
  await prepareTestMachine();
  await build();
  // Every step runs even after a failure, so that one run shows all that is wrong.
  const results = [
    check('lint'),
    check('typecheck'),
    suite('unit', vitestTally, (path) =>
      run(packageCommand('vitest', 'vitest', 'run', '--reporter=dot', '--reporter=json', `--outputFile=${path}`)),
    ),
    suite('end-to-end', playwrightTally, (path) =>
      run(playwrightCommand(['--project=window', '--reporter=list,json']), { PLAYWRIGHT_JSON_OUTPUT_FILE: path }),
    ),
  ];
  console.log(`\n${timesOf(results)}\n\n${summaryOf(results)}`);
  return results.every(({ exitCode }) => exitCode === 0) ? 0 : 1;
});
