import type { Workspace } from '#shared/ipc/workspace.ts';
import type { Emit } from '../engine/protocol.ts';
import type { SettingValues } from '../workspace/settings.ts';

/** All that handlers need of Electron, so that they run without it too. A cancelled dialog gives undefined. */
export interface Desktop {
  readonly documentsFolder: string;
  /** To the page, whether or not it is listening yet. */
  readonly send: Emit;
  chooseFolder(title: string, defaultPath?: string): Promise<string | undefined>;
  chooseArchive(title: string): Promise<string | undefined>;
  chooseZipTarget(title: string, defaultPath: string): Promise<string | undefined>;
  chooseAudioTarget(title: string, defaultPath: string): Promise<string | undefined>;
  /** Asks before something that cannot be undone. `action` is the button that goes ahead. */
  confirm(question: string, detail: string, action: string): Promise<boolean>;
  reveal(absolutePath: string): void;
  moveToTrash(absolutePath: string): Promise<void>;
  paste(): void;
  copy(text: string): void;
  setTheme(theme: SettingValues['theme']): void;
  /** Disables these menu commands, and enables all others again. */
  greyOut(commandIds: readonly string[]): void;
  /** In the title and the menus. */
  showWorkspace(workspace: Workspace | undefined): void;
}
