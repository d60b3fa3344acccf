import type { FormatViews } from '#renderer/views/format-views.ts';
import { ambientSoundsLegacyViews } from './ambientsounds-legacy/index.ts';
import { ambientSoundsViews } from './ambientsounds/index.ts';
import { bedrockViews } from './bedrock/index.ts';
import { esfViews } from './esf/index.tsx';
import { matmosViews } from './matmos/index.ts';
import { soundsViews } from './sounds/index.ts';

/** The one list of the formats' special views. */
export const FORMAT_VIEWS: readonly FormatViews[] = [
  ambientSoundsViews,
  ambientSoundsLegacyViews,
  esfViews,
  matmosViews,
  soundsViews,
  bedrockViews,
];
