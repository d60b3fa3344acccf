import { basename, dirname, join, parse, sep } from 'node:path';
import * as z from 'zod';
import { InputError, messageOf } from '#shared/basics/input-error.ts';
import { packPath } from '#shared/ipc/channel.ts';
import type { GameCopyState } from '#shared/ipc/game.ts';
import { exportedFilesOf } from '../export/export-pack.ts';
import { entryAt, makeFolder } from '../system/disk.ts';
import { attempting } from '../system/system-error.ts';
import { freePathIn } from '../workspace/new-folder.ts';
import { openPack } from '../workspace/open-pack.ts';
import type { OpenWorkspace } from '../workspace/open-workspace.ts';
import { realPathOf } from '../workspace/pack-source.ts';
import { storedNameOf, VersionedFile, type Warn } from '../workspace/versioned-file.ts';
import { Mirror, type MirrorOutcome, type Written } from './mirror.ts';

/** Debounces the saves of "Save all" into one update. */
const QUIET_MS = 300;
/** How long closing the pack waits for a large copy. It is otherwise sent when it next opens. */
const CLOSING_MS = 5000;
/** After a file of the copy was in use. */
const RETRY_MS = 4000;

const REPLACED =
  "Another folder has taken this pack's place, so the copy was left as it is. Close the pack and open it again.";

const recordSchema = z.object({
  version: z.literal(1),
  folder: z.string(),
  written: z.array(z.tuple([packPath, z.array(z.string())])),
});

const isWithin = (path: string, folder: string): boolean => join(path, sep).startsWith(join(folder, sep));

/** "Send to game": what an export would hold, kept up to date as a folder. The game locks a zip that it has loaded. */
export class GameCopy {
  state: GameCopyState | undefined;
  private readonly record: VersionedFile<z.output<typeof recordSchema>>;
  private sending: { readonly mirror: Mirror; readonly controller: AbortController } | undefined;
  private timer: NodeJS.Timeout | undefined;
  private latestRun = Promise.resolve();

  constructor(
    private readonly workspace: Pick<OpenWorkspace, 'own' | 'key' | 'isInPlace' | 'chosenVersion' | 'steps'>,
    dataFolder: string,
    warn: Warn,
    private readonly onState: (state: GameCopyState | undefined) => void,
  ) {
    const path = join(dataFolder, 'sent', `${storedNameOf(workspace.key)}.json`);
    this.record = new VersionedFile(path, recordSchema, 'the list of what was sent to the game', warn);
    const stored = this.record.read();
    if (stored) this.follow(stored.folder, new Map(stored.written));
    this.schedule();
  }

  /** Into a new folder in `packsFolder`, in place of any earlier destination. */
  async start(packsFolder: string): Promise<void> {
    const { own } = this.workspace;
    const parent = realPathOf(packsFolder);
    this.requireApart(parent);
    if (dirname(own.path) === parent)
      throw new InputError(`${own.pack.name} is already in that folder, so the game reads it as you save it.`);
    if (!this.sending || dirname(this.sending.mirror.folder) !== parent) {
      const wanted = own.isArchive ? parse(own.path).name : basename(own.path);
      const folder = attempting(`make a folder in ${parent}`, () => {
        const free = freePathIn(parent, wanted);
        makeFolder(free);
        return free;
      });
      await this.stop();
      this.record.write({ version: 1, folder, written: [] });
      this.follow(folder, new Map());
    }
    await this.sendNow();
  }

  /** The copy stays where it is. */
  async stop(): Promise<void> {
    await this.halt();
    this.record.remove();
    this.show(undefined);
  }

  /** After any change of the saved pack or its target. */
  schedule(): void {
    if (!this.sending) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.sendNow(), QUIET_MS);
    this.showSending(this.sending.mirror);
  }

  sendNow(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const run = this.latestRun.then(async () => {
      const { sending } = this;
      // A later run does all that this one would.
      if (!sending || run !== this.latestRun) return;
      const outcome = await this.send(sending.mirror, sending.controller.signal);
      const isLast = run === this.latestRun && this.timer === undefined && sending === this.sending;
      if (!isLast || !outcome) return;
      this.show(outcome);
      if (outcome.isBusy) this.timer = setTimeout(() => void this.sendNow(), RETRY_MS);
    });
    this.latestRun = run;
    return run;
  }

  /** Sends the last save first. */
  async close(): Promise<void> {
    const deadline = setTimeout(() => void this.halt(), CLOSING_MS);
    await (this.timer ? this.sendNow() : this.latestRun);
    clearTimeout(deadline);
    await this.halt();
  }

  private follow(folder: string, written: Written): void {
    const store = (all: Written): void =>
      void this.record.write({ version: 1, folder, written: Array.from(all, ([path, hashes]) => [path, [...hashes]]) });
    this.sending = { mirror: new Mirror(folder, written, store), controller: new AbortController() };
  }

  private halt(): Promise<void> {
    clearTimeout(this.timer);
    this.sending?.controller.abort();
    this.sending = undefined;
    return this.latestRun;
  }

  private async send(mirror: Mirror, signal: AbortSignal): Promise<(GameCopyState & MirrorOutcome) | undefined> {
    const { folder } = mirror;
    this.showSending(mirror);
    const isCurrent = await this.workspace.steps.betweenSteps();
    try {
      if (!this.workspace.isInPlace) throw new InputError(REPLACED);
      // The copy's own folder is made again if it was deleted, but not the game's around it.
      this.requireApart(realPathOf(entryAt(folder) ? folder : dirname(folder)));
      // Listed again, so that a pack whose folder has vanished is an error, and not a reason to empty its copy.
      const files = exportedFilesOf(await openPack(this.workspace.own.path), this.workspace.chosenVersion);
      const outcome = await mirror.update(files, signal, isCurrent);
      if (outcome) return { folder, isSending: false, fileCount: files.length, ...outcome };
    } catch (error) {
      if (isCurrent()) return { folder, isSending: false, fileCount: 0, keptPaths: [], trouble: messageOf(error) };
    }
    // A step began meanwhile, so what was read may hold half of it.
    return signal.aborted ? undefined : this.send(mirror, signal);
  }

  private requireApart(realPath: string): void {
    if (!isWithin(realPath, this.workspace.own.path)) return;
    throw new InputError(`${realPath} is part of the pack itself. Choose the game's resourcepacks folder.`);
  }

  private showSending({ folder }: Mirror): void {
    if (!this.state?.isSending) this.show({ fileCount: 0, keptPaths: [], ...this.state, folder, isSending: true });
  }

  private show(state: GameCopyState | undefined): void {
    this.state = state;
    this.onState(state);
  }
}
