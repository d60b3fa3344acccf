import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Need } from '#shared/ipc/commands.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import type { Hooks } from '#renderer/state/session/hooks.ts';
import type { PanelListing } from '#renderer/ui/panel-tabs.tsx';

/** A tab that is no file. Load a heavy one with `lazy`. */
export interface ViewListing {
  readonly id: string;
  readonly title: string;
  readonly icon: LucideIcon;
  readonly Content: ComponentType;
  /** The top bar has a button for it. */
  readonly isInTopBar?: boolean;
  /** It needs the room, so the explorer makes way for it. */
  readonly isPicture?: boolean;
  readonly needs?: Need;
}

/** Shows a file that is not text. */
export interface FileViewer {
  shows(path: string): boolean;
  readonly Content: ComponentType<{ address: FileAddress }>;
}

/** All that a feature adds to the window. `shell/features.ts` lists them. */
export interface Feature extends Hooks {
  readonly sidePanels?: readonly PanelListing[];
  readonly dockPanels?: readonly PanelListing[];
  readonly views?: readonly ViewListing[];
  readonly fileViewers?: readonly FileViewer[];
}
