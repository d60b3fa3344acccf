import type { Widgets } from '../model/slot.ts';

/** The widgets that any format's fields can name. */
export const COMMON_WIDGETS: Widgets = {};
