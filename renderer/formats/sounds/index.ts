import { soundsFormat } from '#shared/formats/sounds/index.ts';
import type { FormatViews } from '../format-views.ts';
import { WeightedListWidget } from './weighted-list-widget.tsx';

export const soundsViews: FormatViews = {
  formatId: soundsFormat.id,
  widgets: { 'weighted-list': WeightedListWidget },
};
