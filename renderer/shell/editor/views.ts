import { ArrowRightLeft, AudioLines, ScanSearch, Workflow, type LucideIcon } from 'lucide-react';
import { lazy, type ComponentType } from 'react';
import type { Need } from '#shared/ipc/commands.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import { isAudioPath, isSoundBankPath } from '#shared/pack/paths.ts';
import { ReportView } from '#renderer/features/export/convert/report-view.tsx';
import { REPORT_VIEW } from '#renderer/features/export/convert/store.ts';
import { SCENE_VIEW } from '#renderer/features/scene/listing.tsx';
import { CoveragePanel } from '#renderer/features/why/coverage/coverage-panel.tsx';
import { LogicView } from '#renderer/formats/matmos/graph/logic-panel.tsx';

/** A tab that is no file. Load a heavy one with `lazy`. */
export interface ViewListing {
  readonly id: string;
  readonly title: string;
  readonly icon: LucideIcon;
  readonly Content: ComponentType;
  /** The top bar has a button for it. */
  readonly isInTopBar?: boolean;
  readonly needs?: Need;
}

export const VIEWS: readonly ViewListing[] = [
  { ...SCENE_VIEW, needs: 'scenario' },
  {
    id: 'library',
    title: 'Library',
    icon: AudioLines,
    Content: lazy(() => import('#renderer/features/audio/library/library-view.tsx')),
    isInTopBar: true,
  },
  { id: 'logic', title: 'Logic', icon: Workflow, Content: LogicView },
  { id: 'coverage', title: 'Coverage', icon: ScanSearch, Content: CoveragePanel },
  { id: REPORT_VIEW, title: 'Conversion', icon: ArrowRightLeft, Content: ReportView },
];

/** Shows a file that is not text. */
export interface FileViewer {
  shows(path: string): boolean;
  readonly Content: ComponentType<{ address: FileAddress }>;
}

export const FILE_VIEWERS: readonly FileViewer[] = [
  {
    shows: (path) => isAudioPath(path) && !isSoundBankPath(path),
    Content: lazy(() => import('#renderer/features/audio/file/audio-file-view.tsx')),
  },
];
