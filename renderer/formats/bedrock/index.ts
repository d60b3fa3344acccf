import { BEDROCK_AUDIO, FORMAT_ID } from '#shared/formats/bedrock/names.ts';
import type { FormatViews } from '#renderer/views/format-views.ts';
import type { Edition } from '#renderer/views/sound-events/edition.ts';
import { eventWidgetsFor } from '#renderer/views/sound-events/event-widgets.tsx';
import { DecimalWidget, ListingWidget, UuidWidget, VersionWidget } from './widgets.tsx';

const BEDROCK: Edition = {
  formatId: FORMAT_ID,
  audioKind: BEDROCK_AUDIO,
  caveat: "The game's own curve is not known.",
  eventOf: (_, key) => key,
  playsOf: (_form, name, _isReference, choice) => ({ file: choice?.file ?? `${name}.ogg` }),
};

export const bedrockViews: FormatViews = {
  formatId: FORMAT_ID,
  widgets: {
    ...eventWidgetsFor(BEDROCK),
    decimal: DecimalWidget,
    uuid: UuidWidget,
    version: VersionWidget,
    'pack-listing': ListingWidget,
  },
};
