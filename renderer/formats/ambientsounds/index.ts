import { FORMAT_ID } from '#shared/formats/ambientsounds/names.ts';
import type { FormatViews } from '#renderer/views/format-views.ts';
import { RangeWidget } from './range-widget.tsx';
import { TimeCurveWidget } from './time-curve-widget.tsx';

export const ambientSoundsViews: FormatViews = {
  formatId: FORMAT_ID,
  widgets: { range: RangeWidget, 'time-curve': TimeCurveWidget },
};
