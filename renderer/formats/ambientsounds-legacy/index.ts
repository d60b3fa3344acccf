import { FORMAT_ID } from '#shared/formats/ambientsounds-legacy/names.ts';
import type { FormatViews } from '#renderer/views/format-views.ts';
import { RangeWidget } from '../ambientsounds/range-widget.tsx';
import { EquationWidget } from './equation-widget.tsx';

export const ambientSoundsLegacyViews: FormatViews = {
  formatId: FORMAT_ID,
  widgets: { range: RangeWidget, equation: EquationWidget },
};
