import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Settings } from '../workspace/settings.ts';
import { nearestExisting } from '../workspace/sources.ts';

/** Where each dialog starts: where it was last used. Left to itself, Electron always starts in Downloads. */
export class DialogFolders {
  constructor(
    private readonly settings: Settings,
    private readonly documentsFolder: string,
  ) {}

  folderFor(purpose: string, suggestedFolder = this.documentsFolder): string {
    const last = this.settings.values.dialogFolders[purpose];
    return last !== undefined && existsSync(last) ? last : nearestExisting(suggestedFolder);
  }

  /** A file that was written before is offered again, wherever it is. */
  fileFor(purpose: string, suggestedPath: string): string {
    if (existsSync(suggestedPath)) return suggestedPath;
    return join(this.folderFor(purpose, dirname(suggestedPath)), basename(suggestedPath));
  }

  remember(purpose: string, folder: string): void {
    this.settings.update({ dialogFolders: { ...this.settings.values.dialogFolders, [purpose]: folder } });
  }
}
