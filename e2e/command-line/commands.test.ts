import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/lib/root.ts';
import { BIN, makeTempFolder, runCli, starterPack, writePack } from '../support/packs.ts';

const SOUNDS = 'assets/test/sounds.json';

test('--version and --help answer, and every command listed has help of its own', () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(runCli('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  const names = [...runCli('--help').stdout.matchAll(/^ +soundpack-studio ([a-z-]+)/gm)].map((match) => match[1]!);
  expect(names).toEqual(expect.arrayContaining(['new', 'check', 'simulate', 'export']));
  for (const name of names) {
    expect(runCli('help', name)).toMatchObject({ status: 0, stdout: expect.stringContaining('--json') });
  }
});

for (const [args, cause] of [
  ['chekc pack', 'Did you mean "check"?'],
  ['frobnicate', 'no command or pack "frobnicate"'],
  ['no/such.zip', 'does not exist'],
  ['--json check', 'A command must come before --json'],
  ['check', 'PACK is missing'],
  ['check a b', 'one argument too many'],
  ['check a --loud', 'no option --loud'],
  ['check a --json=true', '--json takes no value'],
  ['check no/such --json', 'does not exist'],
  ['simulate a --scenario', 'needs a value'],
  ['simulate a --scenario no/such.json', 'does not exist'],
] as const) {
  test(`"${args}" exits with 2 and one line of cause`, () => {
    const { status, stdout, stderr } = runCli(...args.split(' '));
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(/^soundpack-studio: .*\n$/);
    expect(stderr).toContain(cause);
  });
}

test('a new pack checks clean, simulates and exports, each as one JSON value', () => {
  const tempFolder = makeTempFolder();
  const pack = starterPack('ambientsounds6');
  const scenario = join(
    writePack(tempFolder, { 'rain.json': [{ world: { rain: 0 } }, { world: { rain: 1 } }] }),
    'rain.json',
  );
  const jsonOf = (...args: string[]) => {
    const { status, stdout, stderr } = runCli(...args, '--json');
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    return JSON.parse(stdout);
  };
  expect(jsonOf('check', pack)).toEqual({ problems: [] });
  const [dry, wet] = jsonOf('simulate', pack, '--scenario', scenario);
  expect(wet.ambientsounds).not.toEqual(dry.ambientsounds);
  jsonOf('export', pack, '-o', join(tempFolder, 'pack.zip'));
  expect(jsonOf('check', join(tempFolder, 'pack.zip'))).toEqual({ problems: [] });
});

test('a broken pack fails check and export with 1, and still simulates', () => {
  const tempFolder = makeTempFolder();
  const pack = writePack(starterPack('ambientsounds6'), { [SOUNDS]: '{\n  "a": {} "b": {}\n}' });
  const check = runCli('check', pack, '--json');
  expect(check.status).toBe(1);
  expect(JSON.parse(check.stdout).problems).toContainEqual(
    expect.objectContaining({ severity: 'error', file: SOUNDS, line: 2, column: 11 }),
  );
  expect(runCli('export', pack, '-o', join(tempFolder, 'pack.zip')).status).toBe(1);
  expect(existsSync(join(tempFolder, 'pack.zip'))).toBe(false);
  writePack(tempFolder, { 'empty.json': {} });
  expect(runCli('simulate', pack, '--scenario', join(tempFolder, 'empty.json')).status).toBe(0);
});

test("a pack's text cannot steer the terminal", () => {
  const tempFolder = makeTempFolder();
  const { stdout } = runCli('check', writePack(tempFolder, { [SOUNDS]: { a: { '\u001b[2J': 1 } } }));
  expect(stdout).toContain('\\u001b[2J');
  expect(stdout).not.toContain('\u001b');
});

test('a reader that leaves early causes no error', async () => {
  const child = spawn(process.execPath, [BIN, '--help']);
  child.stdout.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

if (process.platform === 'linux') {
  test('without a display the window is refused in plain words', () => {
    const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' };
    const result = spawnSync(process.execPath, [BIN], { env, encoding: 'utf8' });
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('no display') });
  });
}
