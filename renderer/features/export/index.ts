import { ArrowRightLeft } from 'lucide-react';
import type { Feature } from '#renderer/views/feature.ts';
import { EXPORT_COMMANDS } from './commands.tsx';
import { ReportView } from './convert/report-view.tsx';
import { recallConversion, REPORT_VIEW } from './convert/store.ts';
import { followGameCopy } from './game/copy-state.ts';

export { GameVersionSelect } from './game-version.tsx';
export { GameLinks } from './game/game-links.tsx';
export { SendButton } from './game/send-button.tsx';
export { VersionOffer } from './game/version-offer.tsx';

export const exportFeature: Feature = {
  views: [{ id: REPORT_VIEW, title: 'Conversion', icon: ArrowRightLeft, Content: ReportView }],
  commands: EXPORT_COMMANDS,
  onSession: recallConversion,
  start: followGameCopy,
};
