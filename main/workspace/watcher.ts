import { statSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { watch } from 'chokidar';
import { isLitter } from '#shared/pack/paths.ts';
import { failureTo } from '../system/system-error.ts';
import type { Warn } from './versioned-file.ts';

/** Long enough for an editor to remove a file and put the new one in its place. */
const QUIET_MS = 80;
/** A long burst, such as a checkout, is reported in slices. */
const MAX_WAIT_MS = 1000;
const ROOT_POLL_MS = 500;

export interface Watcher {
  /** Once it resolves, no change is missed. */
  readonly ready: Promise<void>;
  close(): Promise<void>;
}

/** Without paths, anything may have changed. */
type OnChanged = (paths?: string[]) => void;

/** Undefined if nothing can be reached there. */
function inodeAt(path: string): number | undefined {
  try {
    return statSync(path).ino;
  } catch {
    return undefined;
  }
}

function watchTree(root: string, onChanged: OnChanged, onError: (error: unknown) => void): Watcher {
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
  watcher.on('add', collect).on('change', collect).on('unlink', collect).on('error', onError);

  return {
    ready: new Promise((resolve) => watcher.once('ready', () => resolve())),
    close() {
      clearTimeout(timer);
      return watcher.close();
    },
  };
}

/** Reports batches of paths at which something happened, relative to a folder. An archive is reported as `''`. */
export function watchPack(root: string, onChanged: OnChanged, warn: Warn): Watcher {
  let hasWarned = false;
  function warnOnce(error: unknown): void {
    if (!hasWarned) warn(`${failureTo(`watch ${root}`, error).message} Changes by other programs may not show up.`);
    hasWarned = true;
  }

  let watchedInode = inodeAt(root);
  function report(paths?: string[]): void {
    // It may be back before the next look, and must then be read again.
    if (inodeAt(root) === undefined) watchedInode = undefined;
    onChanged(paths);
  }

  function start(): Watcher {
    const started = watchTree(root, report, warnOnce);
    // Whatever changed while it was starting.
    void started.ready.then(() => report());
    return started;
  }

  let tree = start();
  // The system's watches stay with a folder that is moved away, as when a backup is put in its place.
  const rootPoll = setInterval(() => {
    const inode = inodeAt(root);
    if (inode === watchedInode) return;
    watchedInode = inode;
    if (inode === undefined) return report();
    void tree.close();
    tree = start();
  }, ROOT_POLL_MS).unref();

  return {
    ready: tree.ready,
    close() {
      clearInterval(rootPoll);
      return tree.close();
    },
  };
}
