import { test as base, expect, type TestInfo } from '@playwright/test';
import { withDisplay } from './display.ts';
import { makeTempFolder, removeStarters, removeTempFolders } from './packs.ts';
import { Session, type LaunchOptions, type Studio } from './session.ts';

export { expect };
export { runCli, starterPack, writePack } from './packs.ts';
export type { Studio } from './session.ts';
export {
  answerDialog,
  button,
  drop,
  enginePids,
  inPage,
  item,
  measureOutput,
  pick,
  runCommand,
  setVolume,
  track,
  treeFilter,
  untilStored,
  volumeBox,
} from './window.ts';

interface Fixtures {
  /** Starts the built app in real Electron, on a profile of its own. It is closed when the test ends. */
  launch: (options?: LaunchOptions) => Promise<Studio>;
  tempFolder: string;
  cleanUp: void;
}

async function keepEvidence({ page, log }: Session, index: number, testInfo: TestInfo) {
  await testInfo.attach('main process', { body: log });
  const path = testInfo.outputPath(`failure-${index + 1}.png`);
  // A window that has closed or hangs gives no screenshot.
  const picture = await page?.screenshot({ path, timeout: 10_000 }).catch(() => undefined);
  if (picture) await testInfo.attach('window', { path });
}

export const test = base.extend<Fixtures, { worker: void }>({
  worker: [({}, use) => withDisplay(use).finally(removeStarters), { scope: 'worker', auto: true }],
  // Automatic fixtures are torn down last, so folders go only after the app has let go of them.
  cleanUp: [
    async ({}, use) => {
      await use();
      removeTempFolders();
    },
    { auto: true },
  ],
  tempFolder: async ({}, use) => use(makeTempFolder()),
  launch: async ({}, use, testInfo) => {
    const sessions: Session[] = [];
    await use((options = {}) => {
      const session = new Session();
      sessions.push(session);
      return session.start(options);
    });
    const errors = sessions.flatMap((session) => session.errors);
    for (const [index, session] of sessions.entries()) {
      if (testInfo.status !== testInfo.expectedStatus) await keepEvidence(session, index, testInfo);
      await session.close();
    }
    expect(errors, 'errors in the page').toEqual([]);
  },
});
