import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium } from '@playwright/test';
import { FALLBACK_OPT_IN } from '#main/runtime/find-electron.ts';
import { electronEnvironment, sandboxFlags } from '#main/runtime/machine.ts';
import { ROOT } from '../scripts/lib/root.ts';
import { expect, measureOutput, starterPack, test } from './support/studio.ts';

const npm = (cwd: string, ...args: string[]) =>
  execFileSync(process.execPath, [process.env.npm_execpath!, ...args], { cwd, encoding: 'utf8', stdio: 'pipe' });

const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'];

async function expectToWork(bin: string, tempFolder: string) {
  const studio = (...args: string[]) => execFileSync(bin, args, { cwd: tempFolder, encoding: 'utf8' });
  studio('new', 'pack', '--template', 'ambientsounds6');
  expect(JSON.parse(studio('check', 'pack', '--json'))).toEqual({ problems: [] });
  writeFileSync(join(tempFolder, 'here.json'), '{ "world": {} }');
  studio('render', 'pack', '--scenario', 'here.json', '--seconds', '1', '-o', 'mix.ogg');
  studio('import-audio', 'mix.ogg', '--into', 'pack', '--namespace', 'mine', '--mono');
  expect(existsSync(join(tempFolder, 'pack/assets/mine/sounds/mix.ogg'))).toBe(true);

  const pack = starterPack('ambientsounds6');
  const settings = join(tempFolder, 'config/Soundpack Studio/settings.json');
  const env = { ...process.env, XDG_CONFIG_HOME: join(tempFolder, 'config'), [FALLBACK_OPT_IN]: '1' };
  const app = spawn(bin, [pack], { env });
  const exit = once(app, 'exit');
  try {
    // It lists a pack among the recent ones once its window has opened it.
    await expect
      .poll(() => (existsSync(settings) ? readFileSync(settings, 'utf8') : ''), { timeout: 120_000 })
      .toContain(pack);
  } finally {
    app.kill();
    await exit;
  }
}

test.describe.configure({ timeout: 600_000 });

// The other systems' builds have other layouts, and have not been tried.
if (process.platform === 'linux') {
  test('the packaged app has its fuses set and its notices, and plays a starter', async ({ tempFolder }) => {
    npm(ROOT, 'run', 'package', '--', '--dir', `-c.directories.output=${tempFolder}`);
    const folder = join(tempFolder, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`);
    const executable = join(folder, 'soundpack-studio');
    const fuses = await getCurrentFuseWire(executable);
    const isOn = (fuse) => String.fromCharCode(fuses[fuse]) === '1';
    expect([FuseV1Options.RunAsNode, FuseV1Options.EnableNodeCliInspectArguments].map(isOn)).toEqual([false, false]);
    expect(isOn(FuseV1Options.OnlyLoadAppFromAsar)).toBe(true);
    expect(readFileSync(join(folder, 'resources/THIRD-PARTY-NOTICES.txt'), 'utf8')).toMatch(/^codec-parser .*LGPL/m);

    // Electron's fuses block Playwright's usual way of attaching, so it attaches to the page alone.
    const flags = [...sandboxFlags(), '--remote-debugging-port=0', '--disable-background-networking'];
    const env = { ...electronEnvironment(), HOME: tempFolder, XDG_CONFIG_HOME: join(tempFolder, 'config') };
    const app = spawn(executable, flags, { env });
    const exit = once(app, 'exit');
    try {
      let log = '';
      app.stderr.on('data', (chunk) => (log += chunk));
      await expect.poll(() => log, { timeout: 120_000 }).toMatch(/ws:\/\/\S+\s/);
      const [context] = (await chromium.connectOverCDP(/ws:\/\/\S+/.exec(log)![0])).contexts();
      const page = context!.pages()[0] ?? (await context!.waitForEvent('page'));
      await page.getByRole('button', { name: /^AmbientSounds 6/ }).click();
      await page.getByRole('button', { name: 'Create and play' }).click();
      await expect(page.getByText('No problems')).toBeVisible();
      await expect.poll(() => measureOutput(page)).toBeGreaterThan(0.002);
    } finally {
      app.kill();
      await exit;
    }
  });

  test('installed from a tarball, the commands work and the window opens', async ({ tempFolder }) => {
    const tarball = npm(ROOT, 'pack', '--silent', '--pack-destination', tempFolder).trim().split('\n').at(-1)!;
    writeFileSync(join(tempFolder, 'package.json'), '{}');
    npm(tempFolder, ...INSTALL, `./${tarball}`);
    expect(existsSync(join(tempFolder, 'node_modules/soundpack-studio/dist/cli.cjs.cache'))).toBe(false);
    await expectToWork(join(tempFolder, 'node_modules/.bin/soundpack-studio'), tempFolder);
  });

  // This installs the last commit, so it needs a clone.
  if (existsSync(join(ROOT, '.git'))) {
    test('installed globally from a git URL, the commands work and the window opens', async ({ tempFolder }) => {
      const fromGit = [...INSTALL, '--global', `git+${pathToFileURL(resolve(ROOT))}`, '--prefix'];
      expect(() => npm(tempFolder, ...fromGit, join(tempFolder, 'linked'))).toThrow('npm install -g --install-links');
      npm(tempFolder, ...fromGit, tempFolder, '--install-links');
      await expectToWork(join(tempFolder, 'bin/soundpack-studio'), tempFolder);
    });
  }
}
