import { FORMAT_ID } from '#shared/formats/ambientsounds/names.ts';
import type { FormatViews } from '#renderer/views/format-views.ts';
import { BiomePatternsWidget } from './biome-patterns-widget.tsx';
import { RangeWidget } from './range-widget.tsx';
import { TimeCurveWidget } from './time-curve-widget.tsx';

export const ambientSoundsViews: FormatViews = {
  formatId: FORMAT_ID,
  widgets: { 'biome-patterns': BiomePatternsWidget, range: RangeWidget, 'time-curve': TimeCurveWidget },
};
