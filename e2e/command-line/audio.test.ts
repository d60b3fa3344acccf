import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { joinChunks } from '#shared/audio/pcm.ts';
import { enginePack } from '#shared/formats/ambientsounds/testing/engine-pack.ts';
import { sine, wavOf } from '#shared/testing/signals.ts';
import { BIN, makeTempFolder, runCli, starterPack, writePack } from '../support/packs.ts';

const SOUNDS = 'assets/mine/sounds/';
const MCMETA = { pack: { pack_format: 34, description: 'Test' } };

test('import-audio takes a Bedrock pack, and refuses a namespace that Windows cannot store', async () => {
  const tempFolder = makeTempFolder();
  const pack = starterPack('bedrock');
  writePack(tempFolder, { 'Bird Call.wav': await wavOf(sine()) });
  const importing = (namespace: string) =>
    runCli('import-audio', join(tempFolder, 'Bird Call.wav'), '--into', pack, '--namespace', namespace, '--json');

  expect(importing('aux')).toMatchObject({ status: 2, stderr: expect.stringContaining('Windows') });
  expect(JSON.parse(importing('mine').stdout).imported).toMatchObject([
    { file: 'sounds/mine/bird_call.ogg', event: 'mine.bird_call' },
  ]);
  const definitions = JSON.parse(readFileSync(join(pack, 'sounds/sound_definitions.json'), 'utf8'));
  expect(definitions.sound_definitions['mine.bird_call'].sounds).toEqual(['sounds/mine/bird_call']);
  expect(JSON.parse(runCli('check', pack, '--json').stdout).problems).toEqual([]);
});

test('import-audio lists an event where the game reads it: in an active overlay', async () => {
  const tempFolder = makeTempFolder();
  const pack = writePack(join(tempFolder, 'pack'), {
    'pack.mcmeta': { ...MCMETA, overlays: { entries: [{ formats: 34, directory: 'newer' }] } },
    'assets/mine/sounds.json': {},
    'newer/assets/mine/sounds.json': {},
  });
  writePack(tempFolder, { 'horn.wav': await wavOf(sine()) });
  expect(runCli('import-audio', join(tempFolder, 'horn.wav'), '--into', pack, '--namespace', 'mine').status).toBe(0);
  const eventsIn = (folder) => Object.keys(JSON.parse(readFileSync(join(pack, folder, 'sounds.json'), 'utf8')));
  expect([eventsIn('assets/mine'), eventsIn('newer/assets/mine')]).toEqual([[], ['horn']]);
});

test('import-audio and render work from the command line', async () => {
  const tempFolder = makeTempFolder();
  const at = (name: string) => join(tempFolder, name);
  const sounds = [{ name: 'call', files: ['mine:bird_call'], pause: { min: 1, max: 40 } }];
  const pack = writePack(at('pack'), enginePack({ 'regions/meadow.json': { sounds } }));
  writePack(tempFolder, {
    'Bird Call.wav': await wavOf(sine({ channels: 2 })),
    'bad.mp3': 'no audio',
    'scenario.json': {},
  });
  const importing = (...args: string[]) =>
    runCli('import-audio', ...args, '--into', pack, '--namespace', 'mine', '--json');

  const first = importing(at('bad.mp3'), at('Bird Call.wav'), '--mono', '--loudness', '-20');
  expect([first.status, first.stderr]).toEqual([2, expect.stringMatching(/^.*bad\.mp3 was not imported.*\n$/)]);
  expect(JSON.parse(first.stdout).imported).toMatchObject([
    { file: `${SOUNDS}bird_call.ogg`, event: 'mine:bird_call', channels: 1, loudness: expect.closeTo(-20, 0) },
  ]);
  expect(importing(at('Bird Call.wav')).stderr).toContain('already exists');
  expect(importing(at('Bird Call.wav'), '--force').status).toBe(0);

  const render = (name: string, seed: string) => {
    const { stdout } = runCli(
      'render',
      pack,
      '--scenario',
      at('scenario.json'),
      '--seconds',
      '6',
      '--seed',
      seed,
      '-o',
      at(name),
      '--json',
    );
    expect(JSON.parse(stdout)).toMatchObject({ seconds: 6, sounds: ['ambientsounds:meadow/call'], troubles: [] });
    return readFileSync(at(name));
  };
  expect(render('a.ogg', '1').equals(render('b.ogg', '1'))).toBe(true);
  expect(render('a.ogg', '1').equals(render('b.ogg', '2'))).toBe(false);
});

// The limit on file size is set by sh.
test.runIf(process.platform !== 'win32')('import-audio with no room for the event leaves no audio behind', async () => {
  const tempFolder = makeTempFolder();
  const events = { old: { subtitle: 'x'.repeat(300_000), sounds: [] } };
  const pack = writePack(join(tempFolder, 'pack'), { 'assets/inn/sounds.json': events });
  writePack(tempFolder, { 'horn.wav': await wavOf(sine()) });
  const command = [process.execPath, BIN, 'import-audio'];
  const args = [join(tempFolder, 'horn.wav'), '--into', pack, '--namespace', 'inn'];
  const { stderr } = spawnSync('sh', ['-c', 'ulimit -f 100; exec "$@"', 'sh', ...command, ...args], {
    encoding: 'utf8',
  });
  expect(stderr).toContain('Could not save assets/inn/sounds.json');
  expect(readdirSync(join(pack, 'assets/inn'))).toEqual(['sounds.json']);
});

test.each([
  ['blank', 'assets/mine/sounds.json', (json) => json],
  ['blank-bedrock', 'sounds/sound_definitions.json', (json) => json.sound_definitions],
])('import-audio groups numbered takes and splits a recording, in a %s pack', async (template, path, eventsIn) => {
  const [pack, takes] = [starterPack(template), makeTempFolder()];
  const [call, gap] = [sine({ seconds: 0.3 }), sine({ seconds: 0.5, amplitude: 0 })];
  writePack(takes, {
    'Step (1).wav': await wavOf(call),
    'Step take 2.wav': await wavOf(call),
    'area51.wav': await wavOf(call),
    'owl.wav': await wavOf(joinChunks([gap, call, gap, call, gap, call])),
    'phone.m4a': Buffer.from('\0\0\0\x18ftypM4A '),
  });
  const { status, stdout, stderr } = runCli(
    'import-audio',
    takes,
    '--into',
    pack,
    '--namespace',
    'mine',
    '--group',
    '--split',
    '--json',
  );
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/phone\.m4a.*M4A.*window/) });
  for (const { seconds } of JSON.parse(stdout).imported) expect(Math.abs(seconds - 0.34)).toBeLessThan(0.05);
  const events = Object.entries(eventsIn(JSON.parse(readFileSync(join(pack, path), 'utf8'))));
  const takeCounts = events.map(([name, { sounds }]) => [name.replace('mine.', ''), sounds.length]);
  expect(Object.fromEntries(takeCounts)).toEqual({ step: 2, area51: 1, owl: 3 });
});
