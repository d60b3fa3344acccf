import { focusSide } from '#renderer/state/navigation/layout.ts';
import type { Feature } from '#renderer/views/feature.ts';
import { FilesPanel } from './files-panel.tsx';
import { OutlinePanel, resetOutlineFilter } from './outline-panel.tsx';
import { resetTree } from './tree.tsx';

export { fileMenu } from './file-actions.tsx';
export { outlineMenu } from './outline-actions.tsx';

export const explorerFeature: Feature = {
  sidePanels: [
    { id: 'outline', title: 'Outline', order: 10, Content: OutlinePanel },
    { id: 'files', title: 'Files', order: 20, Content: FilesPanel },
  ],
  commands: { 'show-outline': () => focusSide('outline'), 'show-files': () => focusSide('files') },
  onSession() {
    resetTree();
    resetOutlineFilter();
  },
};
