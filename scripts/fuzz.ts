import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { InputError } from '#shared/basics/input-error.ts';
import { countOf } from '#shared/basics/words.ts';
import { openPack } from '#main/workspace/open-pack.ts';
import { failureOf, type FuzzFailure } from './fuzzing/run.ts';
import type { FuzzTarget } from './fuzzing/target.ts';
import { fuzzTargets, packTarget } from './fuzzing/targets.ts';
import { ROOT } from './lib/root.ts';
import { runScript } from './lib/script.ts';

// npm run fuzz -- [TARGET...] [--cases N] [--seed FIRST]

const OPTIONS = { cases: { type: 'string', default: '5000' }, seed: { type: 'string', default: '1' } } as const;
const SHOWN_TRACE_LINES = 7;

function report({ name }: FuzzTarget, { seed, trace, input }: FuzzFailure): void {
  const folder = join(ROOT, 'test-results', 'fuzz', `${name}-${seed}`);
  for (const [path, bytes] of input) {
    const target = join(folder, bytes ? path : `${path}.missing-or-unreadable`);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, bytes ?? '');
  }
  const lines = trace.split('\n').map((line) => line.slice(0, 300));
  console.log(`${lines.slice(0, SHOWN_TRACE_LINES).join('\n')}\n  Changed files: ${folder}`);
  console.log(`  Again: npm run fuzz -- ${name} --seed ${seed} --cases 1\n`);
}

/** Returns the number of failures. Those thrown from one place are shown once. */
function fuzz(target: FuzzTarget, firstSeed: number, caseCount: number): number {
  const places = new Set<string | undefined>();
  let failureCount = 0;
  for (let seed = firstSeed; seed < firstSeed + caseCount; seed++) {
    const failure = failureOf(target, seed);
    if (!failure) continue;
    failureCount++;
    const place = /^\s+at .*/m.exec(failure.trace)?.[0];
    if (!places.has(place)) report(target, failure);
    places.add(place);
  }
  console.log(`${target.name}: ${countOf(caseCount, 'case')}, ${countOf(failureCount, 'failure')}`);
  return failureCount;
}

async function targetCalled(name: string, targets: readonly FuzzTarget[]): Promise<FuzzTarget> {
  const target = targets.find((candidate) => candidate.name === name);
  if (target) return target;
  if (existsSync(name)) return packTarget(await openPack(name));
  const names = targets.map((candidate) => candidate.name).join(', ');
  throw new InputError(`There is no target "${name}". Give the path of a pack, or choose from ${names}.`);
}

await runScript(async (args) => {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [firstSeed, caseCount] = [Number(values.seed), Number(values.cases)];
  if (![firstSeed, caseCount].every(Number.isInteger)) throw new InputError('--seed and --cases take whole numbers.');
  const targets = fuzzTargets();
  const chosen =
    positionals.length > 0 ? await Promise.all(positionals.map((name) => targetCalled(name, targets))) : targets;
  return chosen.map((target) => fuzz(target, firstSeed, caseCount)).some(Boolean) ? 1 : 0;
});
