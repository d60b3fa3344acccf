import { ambientSoundsViews } from './ambientsounds/index.ts';
import type { FormatViews } from './format-views.ts';
import { soundsViews } from './sounds/index.ts';

export type { FormatViews };

/** The one list of the formats' special views. */
export const FORMAT_VIEWS: readonly FormatViews[] = [ambientSoundsViews, soundsViews];
