import type { Widgets } from '../forms/model/slot.ts';
import type { Edition } from './edition.ts';
import { SubtitleWidget } from './subtitle-widget.tsx';
import { WeightedListWidget } from './weighted-list-widget.tsx';

/** The controls of a sound event, which both editions of the game share. */
export const eventWidgetsFor = (edition: Edition): Widgets => ({
  'weighted-list': ({ slot }) => <WeightedListWidget edition={edition} slot={slot} />,
  subtitle: ({ slot }) => <SubtitleWidget edition={edition} slot={slot} />,
});
