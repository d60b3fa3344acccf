import { once } from 'node:events';
import { _electron, type ElectronApplication, type Page } from '@playwright/test';
import { findElectron } from '#main/runtime/find-electron.ts';
import { electronEnvironment, isRoot } from '#main/runtime/machine.ts';
import { ROOT } from '../../scripts/lib/root.ts';
import { makeTempFolder } from './packs.ts';

const START_TIMEOUT_MS = 120_000;
const ACTION_TIMEOUT_MS = 45_000;
const EXIT_TIMEOUT_MS = 10_000;

export interface LaunchOptions {
  pack?: string;
  env?: Record<string, string>;
  /** The profile of an earlier launch, to see what the studio remembers. */
  userData?: string;
  /** Leaves the window at the size that the studio gave it. */
  keepsSize?: boolean;
  /** Errors in the page fail the test, except these: all of them, or those that match. */
  allowErrors?: boolean | RegExp;
}

export interface Studio {
  app: ElectronApplication;
  page: Page;
  userData: string;
  /** Ends the app at once, as a crash would: nothing is asked and nothing more is saved. */
  close(): Promise<void>;
}

/** While the main process is starting, the inspector sometimes loses a call's answer. This call is safe to repeat. */
async function setUsualSize(app: ElectronApplication): Promise<void> {
  try {
    await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]?.setContentSize(1280, 720));
  } catch (error) {
    if (!String(error).includes('promise was garbage collected')) throw error;
    await setUsualSize(app);
  }
}

/** One run of the built app, and what went wrong in it. */
export class Session {
  readonly errors: string[] = [];
  /** What the main process printed. */
  log = '';
  page?: Page;
  private stop = async () => {};

  async start({
    pack,
    env,
    userData = makeTempFolder(),
    keepsSize,
    allowErrors = false,
  }: LaunchOptions): Promise<Studio> {
    const flags = [`--user-data-dir=${userData}`, '--disable-background-networking', '--enable-unsafe-swiftshader'];
    const app = await _electron.launch({
      executablePath: await findElectron(ROOT),
      args: [...flags, ROOT, ...(pack ? [pack] : [])],
      // The data folder holds the trash, which should not be the developer's own.
      env: { ...electronEnvironment(), XDG_DATA_HOME: makeTempFolder(), ...env },
      chromiumSandbox: !isRoot(),
      // Leaves the theme to the app; Playwright would force the light one.
      colorScheme: null,
      timeout: START_TIMEOUT_MS,
    });
    const child = app.process();
    child.stderr?.on('data', (chunk) => (this.log += chunk));
    const exit = once(child, 'exit');
    this.stop = async () => {
      const timer = setTimeout(() => child.kill('SIGKILL'), EXIT_TIMEOUT_MS);
      // Unlike quitting, exiting asks no question about unsaved work. The call dies with the app.
      app.evaluate((electron) => electron.app.exit(0)).catch(() => {});
      await exit;
      clearTimeout(timer);
    };

    const report = (text: string) => {
      const isAllowed = allowErrors instanceof RegExp ? allowErrors.test(text) : allowErrors;
      if (!isAllowed && !this.errors.includes(text)) this.errors.push(text);
    };
    const reportError = (error: Error) => report(error.stack || error.message);
    app.context().setDefaultTimeout(ACTION_TIMEOUT_MS);
    const page = await app.firstWindow({ timeout: START_TIMEOUT_MS });
    this.page = page;
    page.on('pageerror', reportError);
    page.on('crash', () => report('The page crashed.'));
    page.on('console', (message) => message.type() === 'error' && report(message.text()));
    // The page may have failed before anyone listened.
    (await page.pageErrors()).forEach(reportError);
    for (const message of await page.consoleMessages()) if (message.type() === 'error') report(message.text());

    await page.waitForLoadState();
    if (!keepsSize) await setUsualSize(app);
    return { app, page, userData, close: () => this.close() };
  }

  close() {
    return this.stop();
  }
}
