import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import type { Analysis } from '#shared/ipc/engine.ts';
import type { Draft } from '#shared/ipc/files.ts';
import type { ChannelName, EventName, EventOf, InputOf, OutputOf } from '#shared/ipc/index.ts';
import { oggTone } from '#shared/testing/tone.ts';
import type { Desktop } from '../app/desktop.ts';
import { Outbox } from '../app/outbox.ts';
import { PAGE_URL } from '../app/page-files.ts';
import { Router } from '../app/router.ts';
import { Studio } from '../app/studio.ts';
import type { SpawnEngine } from '../engine/connection.ts';
import { EngineServer } from '../engine/server.ts';
import { Settings } from '../workspace/settings.ts';
import { tempFolder } from './folders.ts';

export const REGION = 'assets/ambientsounds/test/regions/field.json';
export const TONE = 'assets/test/sounds/tone.ogg';

/** One sound that always plays, and one that plays in the rain. */
export const regionText = (volume: number) =>
  JSON.stringify({
    always: true,
    sounds: [
      { name: 'hum', files: ['test:tone'], volume },
      { name: 'rain', files: ['test:tone'], raining: true },
    ],
  });

export const SMALL_PACK = {
  'pack.mcmeta': { pack: { pack_format: 34, description: 'Test' } },
  'assets/ambientsounds/config.json': { 'default-engine': 'test', engines: ['test'] },
  'assets/ambientsounds/test/engine.json': { name: 'test', version: '3.1.0' },
  'assets/ambientsounds/test/dimensions/surface.json': {},
  [REGION]: regionText(0.5),
  'assets/test/sounds.json': { tone: { sounds: [{ name: 'test:tone', stream: true }] } },
  [TONE]: await oggTone(),
};

export const eventually = <Value>(check: () => Value) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

/** The real engine in this process. Messages are cloned, as they are between processes. */
export function localEngines() {
  const started: { crash(): void; isHung: boolean }[] = [];
  const spawn: SpawnEngine = ({ onMessage, onExit }) => {
    const server = new EngineServer((message) => onMessage(structuredClone(message)));
    const engine = { crash: onExit, isHung: false };
    started.push(engine);
    return {
      post: (request) => void (engine.isHung || server.receive(structuredClone(request))),
      kill: () => server.close(),
    };
  };
  return { spawn, started };
}

/** The main process and the engine on real folders, seen from where the window sits. */
export function startStudio(dataFolder = tempFolder()) {
  const events: { name: EventName; event: unknown }[] = [];
  /** What the coming dialogs answer. With none left, they are cancelled. */
  const choices: string[] = [];
  const choose = async () => choices.shift();
  const desktop: Desktop = {
    documentsFolder: tempFolder(),
    send: (name, event) => events.push({ name, event }),
    chooseFolder: choose,
    chooseArchive: choose,
    chooseZipTarget: choose,
    chooseAudioTarget: choose,
    moveToTrash: () => Promise.reject(new Error('This system has no trash.')),
    confirm: async () => false,
    reveal() {},
    setTheme() {},
    greyOut() {},
    showWorkspace() {},
  };
  const outbox = new Outbox();
  const engines = localEngines();
  const studio = new Studio({
    dataFolder,
    packsFolder: join(import.meta.dirname, '../../packs'),
    settings: new Settings(dataFolder, outbox.warn),
    outbox,
    desktop,
    spawnEngine: engines.spawn,
  });
  onTestFinished(() => studio.shutDown());
  const router = new Router(studio);

  async function invoke<Name extends ChannelName>(name: Name, input?: InputOf<Name>) {
    const reply = await router.handle(PAGE_URL, name, input);
    if ('failure' in reply) throw new Error(reply.failure);
    return reply.value as OutputOf<Name>;
  }
  const heard = <Name extends EventName>(name: Name) =>
    events.filter((entry) => entry.name === name).map(({ event }) => event as EventOf<Name>);

  return {
    studio,
    router,
    dataFolder,
    choices,
    events,
    engines: engines.started,
    invoke,
    heard,
    analysis: () => {
      const parts = events.filter(({ name }) => name === 'engine:analysis' || name === 'engine:contents');
      return Object.assign({}, ...parts.map(({ event }) => event)) as Analysis;
    },
    notices: () => heard('app:notice').map(({ message }) => message),
  };
}

/** A studio whose window has this pack open and has had its first analysis. */
export async function studioWith(packPath: string, dataFolder?: string) {
  const app = startStudio(dataFolder);
  await app.studio.open(packPath);
  const session = (await app.invoke('workspace:resume'))!;
  await eventually(() => app.analysis().files.length);
  const setDrafts = (...set: Draft[]) => app.invoke('drafts:update', { pack: session.workspace.key, set, cleared: [] });
  return { ...app, session, setDrafts };
}
