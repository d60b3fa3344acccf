import { ArrowRightLeft, ScanSearch, type LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { FileAddress } from '#shared/pack/location.ts';
import { ReportView } from '../convert/report-view.tsx';
import { REPORT_VIEW } from '../convert/store.ts';
import { CoveragePanel } from '../coverage/coverage-panel.tsx';

/** A tab that is no file. Load a heavy one with `lazy`. */
export interface ViewListing {
  readonly id: string;
  readonly title: string;
  readonly icon: LucideIcon;
  readonly Content: ComponentType;
  /** The top bar has a button for it. */
  readonly isInTopBar?: boolean;
}

export const VIEWS: readonly ViewListing[] = [
  { id: 'coverage', title: 'Coverage', icon: ScanSearch, Content: CoveragePanel },
  { id: REPORT_VIEW, title: 'Conversion', icon: ArrowRightLeft, Content: ReportView },
];

/** Shows a file that is not text. */
export interface FileViewer {
  shows(path: string): boolean;
  readonly Content: ComponentType<{ address: FileAddress }>;
}

export const FILE_VIEWERS: readonly FileViewer[] = [];
