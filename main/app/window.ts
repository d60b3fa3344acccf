import { join } from 'node:path';
import { BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron';
import type { Settings } from '../workspace/settings.ts';

export const APP_TITLE = 'Soundpack Studio';

const MIN_SIZE = { minWidth: 1024, minHeight: 640 };
const FIRST_SIZE = { width: 1440, height: 900 };
/** Shown until the page has painted. */
const BACKGROUNDS = { dark: '#161a20', light: '#ffffff' };

/** The remembered place, unless the screen that it was on has gone. */
function startingBounds(remembered: Rectangle | undefined): Partial<Rectangle> {
  const area = (remembered ? screen.getDisplayMatching(remembered) : screen.getPrimaryDisplay()).workArea;
  const wanted = remembered ?? FIRST_SIZE;
  const size = { width: Math.min(wanted.width, area.width), height: Math.min(wanted.height, area.height) };
  if (!remembered) return size;
  const { x, y } = remembered;
  const isInView = x + size.width > area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
  return isInView ? { ...size, x, y } : size;
}

export function createWindow(settings: Settings, preloadPath: string): BrowserWindow {
  const remembered = settings.values.window;
  const window = new BrowserWindow({
    ...startingBounds(remembered),
    ...MIN_SIZE,
    title: APP_TITLE,
    // This file runs as dist/main.cjs. The installer's icon has 16 times the pixels, and would delay the window.
    icon: join(__dirname, '../packaging/window-icon.png'),
    backgroundColor: BACKGROUNDS[nativeTheme.shouldUseDarkColors ? 'dark' : 'light'],
    webPreferences: {
      preload: preloadPath,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      autoplayPolicy: 'no-user-gesture-required',
      // Authors listen while they work in another program.
      backgroundThrottling: false,
    },
  });
  if (remembered?.isMaximized) window.maximize();
  window.on('page-title-updated', (event) => event.preventDefault());
  window.on('close', () => {
    settings.update({ window: { ...window.getNormalBounds(), isMaximized: window.isMaximized() } });
  });
  return window;
}
