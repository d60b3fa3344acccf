import { InputError, messageOf } from '#shared/basics/input-error.ts';
import { countOf, someOf } from '#shared/basics/words.ts';
import type { Draft } from '#shared/ipc/files.ts';
import type { GameCopyState } from '#shared/ipc/game.ts';
import type { Session } from '#shared/ipc/workspace.ts';
import { PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import { applyEdits, type TextEdit } from '#shared/text/text-edit.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { AudioServices } from '../audio/audio-services.ts';
import type { SpawnEngine } from '../engine/connection.ts';
import { EngineSupervisor } from '../engine/supervisor.ts';
import { findModsAgain } from '../game/find-mods.ts';
import { GameCopy } from '../game/game-copy.ts';
import { instancesOf } from '../game/installs.ts';
import { launchersOf } from '../game/launchers.ts';
import { DeletedFiles } from '../workspace/deleted-files.ts';
import { KnownPacks } from '../workspace/known-packs.ts';
import { OpenWorkspace, type Surroundings } from '../workspace/open-workspace.ts';
import { realPathOf } from '../workspace/pack-source.ts';
import type { PackSettings, Settings } from '../workspace/settings.ts';
import type { Desktop } from './desktop.ts';
import type { Outbox } from './outbox.ts';
import { TaskRunner } from './tasks.ts';

const MOST_MODS_NAMED = 3;

export interface StudioParts {
  readonly dataFolder: string;
  /** Where the templates are. */
  readonly packsFolder: string;
  readonly settings: Settings;
  readonly outbox: Outbox;
  readonly desktop: Desktop;
  readonly spawnEngine: SpawnEngine;
}

/** The state of the main process, and what each of its handlers is given. */
export class Studio {
  readonly packsFolder: string;
  readonly settings: Settings;
  readonly knownPacks: KnownPacks;
  readonly outbox: Outbox;
  readonly desktop: Desktop;
  readonly engine: EngineSupervisor;
  readonly tasks: TaskRunner;
  readonly audio: AudioServices;
  /** The file that the window last read or edited, and so the likeliest cause if it hangs. */
  lastUsedPath: string | undefined;
  /** Set when what the window showed may have brought it down. */
  avoidsLastTab = false;
  /** The folder that it wrote, and the source pack. */
  lastConversion: { readonly folder: string; readonly source: PackSettings['comparedWith'] } | undefined;
  private readonly surroundings: Surroundings;
  private opened: OpenWorkspace | undefined;
  private openedCopy: GameCopy | undefined;
  private previous: OpenWorkspace | undefined;
  private lastDraft: Draft | undefined;
  private switching: Promise<unknown> = Promise.resolve();

  constructor({ dataFolder, packsFolder, settings, outbox, desktop, spawnEngine }: StudioParts) {
    this.packsFolder = packsFolder;
    this.settings = settings;
    this.knownPacks = new KnownPacks(dataFolder, settings, outbox.warn);
    this.outbox = outbox;
    this.desktop = desktop;
    this.engine = new EngineSupervisor(spawnEngine, outbox.emit);
    this.tasks = new TaskRunner((tasks) => outbox.emit('app:tasks', tasks));
    this.audio = new AudioServices(dataFolder);
    this.surroundings = {
      dataFolder,
      settings,
      knownPacks: this.knownPacks,
      disposal: { deletedFiles: new DeletedFiles(dataFolder), moveToTrash: (path) => desktop.moveToTrash(path) },
      warn: outbox.warn,
      withdraw: (message) => outbox.emit('app:notice-over', { message }),
      onFilesChanged: (paths, basePack) => {
        this.engine.tell('control:refresh', { paths, basePack }, paths[0]);
        if (basePack !== undefined) return;
        outbox.emit('files:changed', { paths });
        this.openedCopy?.schedule();
        // The pack may now target another release.
        if (this.opened && paths.includes(PACK_META_PATH)) outbox.emit('workspace:changed', this.opened.summary);
      },
    };
    desktop.showWorkspace(undefined);
  }

  get workspace(): OpenWorkspace {
    if (this.opened) return this.opened;
    throw new InputError('No pack is open.');
  }

  /** What Compare offers beside the last save and the mod alone: the pack that was chosen, or else the last export. */
  get otherPack(): PackSettings['comparedWith'] {
    const { key, own } = this.workspace;
    const { lastExportPath: path } = this.settings.ofPack(own.path);
    return this.settings.ofPack(key).comparedWith ?? (path === undefined ? undefined : { path });
  }

  /** The Minecraft save that was chosen for the open pack. */
  get savePath(): string | undefined {
    return this.settings.ofPack(this.workspace.key).savePath;
  }

  get gameCopy(): GameCopy {
    if (this.openedCopy) return this.openedCopy;
    throw new InputError('No pack is open.');
  }

  /** If it cannot be opened, the pack that is open stays. */
  open(path: string, startingScenario?: Scenario): Promise<void> {
    return this.inTurn(async () => {
      const inPlace = this.opened?.own.path === realPathOf(path) ? this.opened : undefined;
      if (inPlace && inPlace.key === this.knownPacks.keyOf(inPlace.own)) return;
      if (!(await this.mayLeavePack())) return;
      if (inPlace) await this.switchTo(undefined);
      const workspace = await OpenWorkspace.open(path, this.surroundings);
      this.settings.addRecent(workspace.own.path);
      await this.relinkMods(workspace);
      await this.switchTo(workspace, startingScenario);
    });
  }

  /** For a pack that the system hands over, where nobody waits for an answer. */
  openOrSayWhy(path: string): Promise<void> {
    return this.open(path).catch((error: unknown) =>
      this.outbox.emit('app:notice', { severity: 'error', message: messageOf(error) }),
    );
  }

  close(): Promise<void> {
    return this.inTurn(async () => {
      if (await this.mayLeavePack()) await this.switchTo(undefined);
    });
  }

  /** Stores the backup of the unsaved edits. Returns whether it could. */
  backUpEdits(): boolean {
    return this.opened?.drafts.flush() ?? true;
  }

  /** Asks only if leaving would lose edits. */
  async mayLeavePack(): Promise<boolean> {
    if (this.backUpEdits()) return true;
    const edited = countOf(this.workspace.drafts.all.length, 'file');
    return this.desktop.confirm(
      `Close and lose your edits to ${edited}?`,
      'They are not saved, and their backup could not be stored. The disk may be full. Go back, make room, and save.',
      'Close and lose them',
    );
  }

  /** Attaches a window that has just loaded. */
  resume(): Promise<Session | undefined> {
    return this.inTurn(() => {
      this.outbox.connect(this.desktop.send);
      this.outbox.emit('app:tasks', this.tasks.tasks);
      if (this.openedCopy?.state) this.outbox.emit('game:copy', this.openedCopy.state);
      this.engine.resend();
      const { avoidsLastTab } = this;
      this.avoidsLastTab = false;
      return this.opened && { ...sessionOf(this.opened), avoidsLastTab };
    });
  }

  /** Edits that arrive just after their pack was closed are kept for its next opening. */
  updateDrafts(packKey: string, set: readonly Draft[], cleared: readonly string[]): void {
    this.lastDraft = set.at(-1) ?? this.lastDraft;
    const owner = [this.opened, this.previous].find((workspace) => workspace?.key === packKey);
    if (!owner) throw new InputError('Those edits belong to a pack that is not open.');
    owner.drafts.update(set, cleared);
    if (owner !== this.opened) return void owner.drafts.flush();
    this.lastUsedPath = set[0]?.path ?? this.lastUsedPath;
    const contents = set.map(({ path, content }) => ({ path, content }));
    this.engine.tell('control:update-drafts', { set: contents, cleared: [...cleared] }, set[0]?.path);
    if ([...cleared, ...set.map(({ path }) => path)].includes(PACK_META_PATH))
      this.outbox.emit('workspace:changed', owner.summary);
  }

  editLastDraft(packKey: string, path: string, edit: TextEdit): void {
    const draft = this.lastDraft;
    if (draft?.path !== path) throw new InputError(`The last edit was not to ${path}.`);
    const content = { ...draft.content, text: applyEdits(draft.content.text, [edit]) };
    this.updateDrafts(packKey, [{ ...draft, content }], []);
  }

  /** After a change of the bases or the target. */
  announceWorkspace(): void {
    const { summary } = this.workspace;
    this.outbox.emit('workspace:changed', summary);
    this.engine.tell('control:set-bases', { bases: [...summary.bases] });
  }

  /** Leaves nothing running, and nothing unwritten. */
  async shutDown(): Promise<void> {
    this.outbox.disconnect();
    this.backUpEdits();
    await Promise.all([this.tasks.cancelAll(), this.inTurn(() => this.switchTo(undefined))]);
    this.audio.staging.clear();
  }

  private async relinkMods(workspace: OpenWorkspace): Promise<void> {
    const instances = (): string[] =>
      instancesOf(launchersOf(this.settings.values.gameFolders)).map(({ path }) => path);
    const names = (await findModsAgain(workspace, instances)).map(({ name }) => name);
    const message = `Found and linked the mods that this pack is for: ${someOf(names, MOST_MODS_NAMED)}.`;
    if (names.length > 0) this.outbox.emit('app:notice', { severity: 'info', message });
  }

  private async switchTo(workspace: OpenWorkspace | undefined, startingScenario?: Scenario): Promise<void> {
    await this.openedCopy?.close();
    const closing = this.opened?.close();
    this.previous = this.opened ?? this.previous;
    this.opened = workspace;
    this.lastUsedPath = undefined;
    this.engine.close();
    this.outbox.emit('workspace:opened', workspace && { ...sessionOf(workspace), startingScenario });
    if (workspace) {
      const { own, drafts } = workspace;
      this.engine.open(() => ({
        path: own.path,
        bases: [...workspace.summary.bases],
        drafts: drafts.all,
        targetVersion: workspace.chosenVersion,
        savePath: this.settings.ofPack(workspace.key).savePath,
      }));
    }
    const showCopy = (state?: GameCopyState): void => this.outbox.emit('game:copy', state);
    showCopy();
    this.openedCopy = workspace && new GameCopy(workspace, this.surroundings.dataFolder, this.outbox.warn, showCopy);
    this.desktop.showWorkspace(workspace?.summary);
    await closing;
  }

  private inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.switching.then(() => this.outbox.holdingNotices(work));
    this.switching = result.catch(() => undefined);
    return result;
  }
}

function sessionOf({ summary, drafts }: OpenWorkspace): Session {
  return { workspace: summary, drafts: drafts.all };
}
