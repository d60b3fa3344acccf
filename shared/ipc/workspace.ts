import * as z from 'zod';
import type { Packaging } from '#shared/format-kit/packaging.ts';
import { isReleaseVersion } from '#shared/project/export/changelog.ts';
import type { LeftOutFile } from '#shared/project/export/left-out.ts';
import type { NeededBase } from '#shared/project/export/needed-bases.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { channel, nothing, packPath, payload } from './channel.ts';
import type { Draft } from './files.ts';

export interface PackLocation {
  readonly name: string;
  /** On the user's computer. */
  readonly path: string;
}

export interface LinkedPack extends PackLocation {
  /** Why it could not be opened. The rest of the stack works without it. */
  readonly trouble?: string | undefined;
  /** The releases that the game or the mod is for, newest first. */
  readonly gameVersions?: readonly string[];
}

/** The pack that is open. */
export interface Workspace extends PackLocation {
  /** What is stored about the pack goes by this. Unlike its path, it follows a move and is never another pack's. */
  readonly key: string;
  /** Another pack had this path, and the author has yet to say whether this one is a copy of it. */
  readonly hasFormerPack: boolean;
  /** An archive. */
  readonly isReadOnly: boolean;
  /** Lowest first. */
  readonly bases: readonly LinkedPack[];
  /** Where the folder lies above or below a pack, those that the author may have meant. */
  readonly nearbyPacks: readonly PackLocation[];
  /** The game version to export for. */
  readonly targetVersion: string;
}

/** What the window needs to take up a pack, also after it was reloaded. */
export interface Session {
  readonly workspace: Workspace;
  /** Unsaved edits from last time. */
  readonly drafts: readonly Draft[];
  /** Set when the pack was just made from a template: the preview starts with it. */
  readonly startingScenario?: Scenario | undefined;
  /** The window hung or ran out of memory, so it should not go straight back to the tab that it showed. */
  readonly avoidsLastTab?: boolean;
}

export interface Welcome {
  readonly recentPacks: readonly (PackLocation & { readonly isMissing: boolean })[];
  readonly templates: readonly {
    /** A pack of plain events has no place to stand in, and waits until an event is opened. */
    readonly isPlayed: boolean;
    /** A start for the author's own work. The others are demos. */
    readonly isEmpty: boolean;
    readonly name: string;
    readonly title: string;
    readonly description: string;
    /** A folder name that is free in `newPackFolder`. */
    readonly suggestedName: string;
  }[];
  /** Where new packs go. */
  readonly newPackFolder: string;
}

/** What exporting would come to. */
export interface ExportPlan {
  readonly packaging: Packaging;
  /** By the chosen release, with pack.mcmeta made right for it. */
  readonly errorCount: number;
  /** Symbolic links, which are left out. */
  readonly skippedLinks: readonly string[];
  /** What the saved pack ships, largest first. */
  readonly files: readonly Pick<LeftOutFile, 'path' | 'sizeBytes'>[];
  readonly leftOut: readonly LeftOutFile[];
  readonly neededBases: readonly NeededBase[];
  /** Why the export may be of no use, though it has no errors. */
  readonly warnings: readonly string[];
}

export interface ExportResult {
  readonly path: string;
  readonly fileCount: number;
  readonly sizeBytes: number;
  readonly sha1: string;
  readonly reencoded: readonly string[];
}

/** On Windows and Linux, one dialog cannot pick both folders and files. */
const packKind = z.object({ kind: z.enum(['folder', 'archive']) });

const newPack = z.object({ template: z.string(), minecraft: z.string().optional() });

// The window never names a new place on the computer: a system dialog does, or it picks from what the main process
// listed. A dialog that is cancelled does nothing. What opens or changes is reported by an event.
export const workspaceChannels = {
  'welcome:get': channel(nothing, payload<Welcome>()),
  'welcome:choose-folder': channel(nothing),
  'welcome:forget': channel(z.object({ path: z.string() })),

  /** Asked once by a window that has just loaded. The engine then sends its whole state again. */
  'workspace:resume': channel(nothing, payload<Session | undefined>()),
  'workspace:choose': channel(packKind),
  'workspace:open-recent': channel(z.object({ path: z.string() })),
  'workspace:open-nearby': channel(z.object({ path: z.string() })),
  /** With `minecraft`, the installed game of that release is linked too, if there is one. */
  'workspace:create': channel(newPack.extend({ name: z.string() })),
  /** The same, in the empty folder that is open. */
  'workspace:fill': channel(newPack),
  'workspace:copy-to-folder': channel(nothing),
  'workspace:close': channel(nothing),
  /** Takes over the edits, history and links of the pack that had this path, or leaves them. */
  'workspace:decide-former': channel(z.object({ isSamePack: z.boolean() })),
  'workspace:link-base': channel(packKind),
  /** Reorders or unlinks. */
  'workspace:set-bases': channel(z.object({ paths: z.array(z.string()) })),
  /** A release that pack.mcmeta states is not stored a second time. A linked game is switched to that release. */
  'workspace:set-target': channel(z.object({ version: z.string(), isInPackMeta: z.boolean().optional() })),
  /** Shows the pack, or a file of it, in the system's file manager. */
  'workspace:reveal': channel(z.object({ path: packPath.optional() })),

  /** With unsaved edits taken as saved. */
  'export:plan': channel(nothing, payload<ExportPlan>()),
  /** What players will hear differently since the last export. */
  'export:draft-changes': channel(nothing, payload<string>()),
  /** Exports what is saved. Undefined if cancelled. */
  'export:run': channel(
    z.object({
      force: z.boolean(),
      hasAllFiles: z.boolean().optional(),
      maxSizeBytes: z.number().positive().optional(),
      version: z.string().refine(isReleaseVersion).optional(),
    }),
    payload<ExportResult | undefined>(),
  ),
  'export:reveal': channel(nothing),
};

export const workspaceEvents = {
  /** Another pack was opened, or none is. Sent before anything that the engine says of it. */
  'workspace:opened': payload<Session | undefined>(),
  /** The same pack, with other bases or another target. */
  'workspace:changed': payload<Workspace>(),
};
