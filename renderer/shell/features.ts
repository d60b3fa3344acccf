import { audioFeature } from '#renderer/features/audio/index.ts';
import { biomesFeature } from '#renderer/features/biomes/index.ts';
import { compareFeature } from '#renderer/features/compare/index.ts';
import { explorerFeature } from '#renderer/features/explorer/index.ts';
import { exportFeature } from '#renderer/features/export/index.ts';
import { gameSoundsFeature } from '#renderer/features/game-sounds/index.ts';
import { historyFeature } from '#renderer/features/history/index.ts';
import { previewFeature } from '#renderer/features/preview/index.ts';
import { problemsFeature } from '#renderer/features/problems/index.ts';
import { scenariosFeature } from '#renderer/features/scenarios/index.ts';
import { sceneFeature } from '#renderer/features/scene/index.ts';
import { searchFeature } from '#renderer/features/search/index.ts';
import { separateFeature } from '#renderer/features/separate/index.ts';
import { whyFeature } from '#renderer/features/why/index.ts';
import { worldFeature } from '#renderer/features/world/index.ts';
import { FORMAT_VIEWS } from '#renderer/formats/index.ts';
import type { PanelListing } from '#renderer/ui/panel-tabs.tsx';
import type { Feature } from '#renderer/views/feature.ts';

/** The one list of features. The top bar shows their views in this order. */
export const FEATURES: readonly Feature[] = [
  explorerFeature,
  searchFeature,
  problemsFeature,
  whyFeature,
  scenariosFeature,
  gameSoundsFeature,
  biomesFeature,
  sceneFeature,
  worldFeature,
  separateFeature,
  audioFeature,
  compareFeature,
  previewFeature,
  historyFeature,
  exportFeature,
  ...FORMAT_VIEWS,
];

const byOrder = (a: PanelListing, b: PanelListing): number => a.order - b.order;

export const SIDE_PANELS = FEATURES.flatMap(({ sidePanels = [] }) => sidePanels).sort(byOrder);
export const DOCK_PANELS = FEATURES.flatMap(({ dockPanels = [] }) => dockPanels).sort(byOrder);
export const VIEWS = FEATURES.flatMap(({ views = [] }) => views);
export const FILE_VIEWERS = FEATURES.flatMap(({ fileViewers = [] }) => fileViewers);
