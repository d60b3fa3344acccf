import type { Widgets } from '../model/slot.ts';
import { SpanWidget } from './span.tsx';

/** The widgets that any format's fields can name. */
export const COMMON_WIDGETS: Widgets = { span: SpanWidget };
