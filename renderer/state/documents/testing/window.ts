import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { vi } from 'vitest';
import { PAGE_URL } from '#main/app/page-files.ts';
import { tempFolder, textsIn, writeFiles } from '#main/testing/folders.ts';
import { startStudio } from '#main/testing/studio.ts';

// The window's documents without a window, joined to the real main process on real folders.

const META = { 'pack.mcmeta': JSON.stringify({ pack: { pack_format: 34, description: 'Test' } }) };

let app: ReturnType<typeof startStudio>;
const listeners: [name: string, listener: (event: unknown) => void][] = [];

function send(name: string, event: unknown) {
  for (const [heard, listener] of listeners) if (heard === name) listener(new Set([structuredClone(event)]));
}

vi.stubGlobal('studio', {
  invoke: async (name, input) => new Set([await app.router.handle(PAGE_URL, name, structuredClone(input))]),
  on: (name, listener) => listeners.push([name, listener]),
});
// Test files share their modules, and these keep state.
vi.resetModules();
export const disk = await import('../disk.ts');
export const editing = await import('../editing.ts');
export const { historyHooks, useHistory } = await import('../history.ts');
export const store = await import('../store.ts');
export const { useToasts } = await import('#renderer/ui/notices.ts');
const { resumeSession } = await import('../../session/session.ts');
disk.diskHooks.start!();

export function textsOfPack(folder: string): Record<string, string> {
  const { 'pack.mcmeta': _, ...texts } = textsIn(folder);
  return texts;
}

/** Until all that is under way has been answered. */
export async function settle() {
  await setImmediate();
  await editing.inTurn(() => app.invoke('history:list'));
}

async function start(pack: string, dataFolder?: string) {
  app = startStudio(dataFolder);
  Object.assign(app.studio.desktop, { send });
  await app.studio.open(pack);
  useToasts.setState({ toasts: [] });
  await resumeSession([historyHooks, disk.diskHooks]);
  await settle();
}

export async function openWindow(files: Record<string, string>) {
  const pack = writeFiles(join(tempFolder(), 'pack'), { ...META, ...files });
  await start(pack);
  return {
    pack,
    app: () => app,
    onDisk: () => textsOfPack(pack),
    /** As the watcher would, but without its wait. */
    async noticeChange(path: string) {
      send('files:changed', { paths: [path] });
      await settle();
    },
    async restart() {
      await settle();
      await app.studio.shutDown();
      await start(pack, app.dataFolder);
    },
    /** Returns the folder of the copy. */
    async sendToGame() {
      await app.studio.gameCopy.start(tempFolder());
      return app.studio.gameCopy.state!.folder;
    },
  };
}

export const appending = (path: string, text: string, at: number) =>
  ({ kind: 'edit', path, edits: [{ start: at, end: at, text }] }) as const;

export async function type(path: string, text: string) {
  const { content } = await store.loadDocument({ path });
  editing.editText(path, 'Type', appending(path, text, content.text.length).edits);
}

export function unsavedTexts(): Record<string, string> {
  const unsaved = [...store.useDocuments.getState().documents.values()].filter(store.isUnsaved);
  return Object.fromEntries(unsaved.map(({ path, content }) => [path, content.text]));
}
