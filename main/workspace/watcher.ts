import { relative, sep } from 'node:path';
import { watch } from 'chokidar';
import { isLitter } from '#shared/pack/paths.ts';
import { failureTo } from './system-error.ts';
import type { Warn } from './versioned-file.ts';

/** Long enough for an editor to remove a file and put the new one in its place. */
const QUIET_MS = 80;
/** A long burst, such as a checkout, is reported in slices. */
const MAX_WAIT_MS = 1000;

export interface Watcher {
  /** From then on no change is missed. */
  readonly ready: Promise<void>;
  close(): Promise<void>;
}

/** Reports batches of paths at which something happened, relative to a folder. An archive is reported as `''`. */
export function watchPack(root: string, onChanged: (paths: string[]) => void, warn: Warn): Watcher {
  const packPathOf = (path: string): string => relative(root, path).replaceAll(sep, '/');
  const batch = new Set<string>();
  let batchStartMs = 0;
  let timer: NodeJS.Timeout | undefined;

  function report(): void {
    const paths = [...batch];
    batch.clear();
    onChanged(paths);
  }

  function collect(path: string): void {
    if (batch.size === 0) batchStartMs = performance.now();
    batch.add(packPathOf(path));
    if (performance.now() - batchStartMs > MAX_WAIT_MS) return;
    clearTimeout(timer);
    timer = setTimeout(report, QUIET_MS);
  }

  const watcher = watch(root, {
    ignoreInitial: true,
    followSymlinks: false,
    // Batching already joins the two halves of a save by rename.
    atomic: false,
    ignored: (path) => isLitter(packPathOf(path)),
  });
  watcher.on('add', collect).on('change', collect).on('unlink', collect);
  let hasWarned = false;
  watcher.on('error', (error) => {
    if (!hasWarned) warn(`${failureTo(`watch ${root}`, error).message} Changes by other programs may not show up.`);
    hasWarned = true;
  });

  return {
    ready: new Promise((resolve) => watcher.once('ready', () => resolve())),
    close() {
      clearTimeout(timer);
      return watcher.close();
    },
  };
}
