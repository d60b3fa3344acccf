import type { FormatViews } from './format-views.ts';

export type { FormatViews };

export const FORMAT_VIEWS: readonly FormatViews[] = [];
