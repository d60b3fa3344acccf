import { AudioLines } from 'lucide-react';
import { lazy } from 'react';
import { isAudioPath, isSoundBankPath } from '#shared/pack/paths.ts';
import type { Feature } from '#renderer/views/feature.ts';
import { AUDIO_COMMANDS } from './commands.tsx';
import { recallPendingEdits } from './file/pending-edits.ts';
import { resetChoices } from './library/choices.ts';
import { forgetListings } from './listings.ts';
import { forgetMeasurements } from './measurements.ts';

export { idOf as destinationIdOf } from './import/destination.ts';
export { droppedFiles } from './import/dropped-files.ts';
export { importRecordings } from './import/import-recordings.ts';
export { AudioDropZone } from './import/drop-zone.tsx';
export { ImportButton } from './import/import-button.tsx';
export { startImport } from './import/import-dialog.tsx';
export { claimDrops, type Landing } from './import/landings.ts';
export { encodeRecordings, placingImport } from './import/run-import.ts';
export { decodeInWindow, RECORDING_EXTENSIONS } from './import/window-decoding.ts';
export { revisionKeyOf, useMeasurements } from './measurements.ts';
export { applyAudioFix } from './rework.ts';
export { SplitDialog } from './split/lazy-split-dialog.tsx';
export { Thumbnail } from './thumbnail.tsx';
export { lengthInWords } from './wording.ts';

export const audioFeature: Feature = {
  views: [
    {
      id: 'library',
      title: 'Library',
      icon: AudioLines,
      Content: lazy(() => import('./library/library-view.tsx')),
      isInTopBar: true,
    },
  ],
  fileViewers: [
    {
      shows: (path) => isAudioPath(path) && !isSoundBankPath(path),
      Content: lazy(() => import('./file/audio-file-view.tsx')),
    },
  ],
  commands: AUDIO_COMMANDS,
  onSession() {
    forgetListings();
    forgetMeasurements();
    resetChoices();
    recallPendingEdits();
  },
};
