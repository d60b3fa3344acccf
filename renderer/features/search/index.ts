import type { Feature } from '#renderer/views/feature.ts';
import { REFACTOR_COMMANDS } from './refactor/actions.tsx';
import { SearchPanel } from './search-panel.tsx';
import { clearSearch, focusSearch } from './search-store.ts';

export { findUsesItem, refactorMenu } from './refactor/actions.tsx';

export const searchFeature: Feature = {
  sidePanels: [{ id: 'search', title: 'Search', order: 30, Content: SearchPanel }],
  commands: { search: focusSearch, ...REFACTOR_COMMANDS },
  onSession: clearSearch,
};
