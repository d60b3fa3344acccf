import { join } from 'node:path';
import * as z from 'zod';
import { VersionedFile, type Warn } from './versioned-file.ts';

const MAX_RECENT_PACKS = 12;

const packSettings = z.object({
  basePaths: z.array(z.string()).default([]),
  targetVersion: z.string().optional(),
  lastExportPath: z.string().optional(),
  /** The Minecraft save that it was last heard in. */
  savePath: z.string().optional(),
  /** Compare's other pack. Without `basePaths` it uses this pack's bases. */
  comparedWith: z.object({ path: z.string(), basePaths: z.array(z.string()).optional() }).optional(),
});

const settingsSchema = z.object({
  version: z.literal(1),
  /** Latest first. */
  recentPaths: z.array(z.string()).default([]),
  /** By the pack's key (see `KnownPacks`). */
  packs: z.record(z.string(), packSettings).default({}),
  newPackFolder: z.string().optional(),
  /** By the dialog's title. */
  dialogFolders: z.record(z.string(), z.string()).default({}),
  /** Launchers that lie in none of the usual places. */
  gameFolders: z.array(z.string()).default([]),
  /** Minecraft saves, latest first. */
  recentSavePaths: z.array(z.string()).default([]),
  theme: z.enum(['system', 'dark', 'light']).default('system'),
  window: z
    .object({ x: z.int(), y: z.int(), width: z.int().min(1), height: z.int().min(1), isMaximized: z.boolean() })
    .optional(),
});

export type PackSettings = Readonly<z.output<typeof packSettings>>;
export type SettingValues = Readonly<z.output<typeof settingsSchema>>;

/** All that belongs to this computer, and so is never written into a pack. */
export class Settings {
  private readonly file: VersionedFile<SettingValues>;
  private current: SettingValues;

  constructor(dataFolder: string, warn: Warn) {
    this.file = new VersionedFile(join(dataFolder, 'settings.json'), settingsSchema, 'your settings', warn);
    this.current = this.file.read() ?? settingsSchema.parse({ version: 1 });
  }

  get values(): SettingValues {
    return this.current;
  }

  update(changes: Partial<SettingValues>): void {
    this.current = { ...this.current, ...changes };
    this.file.write(this.current);
  }

  ofPack(key: string): PackSettings {
    return this.current.packs[key] ?? { basePaths: [] };
  }

  updatePack(key: string, changes: Partial<PackSettings>): void {
    this.update({ packs: { ...this.current.packs, [key]: { ...this.ofPack(key), ...changes } } });
  }

  addRecent(path: string): void {
    this.update({ recentPaths: [...new Set([path, ...this.current.recentPaths])].slice(0, MAX_RECENT_PACKS) });
  }

  forgetRecent(path: string): void {
    this.update({ recentPaths: this.current.recentPaths.filter((recent) => recent !== path) });
  }
}
