import { createElement } from 'react';
import { SOUNDS_SIGNS } from '#shared/formats/sounds/signs.ts';
import { eraOf } from '#shared/minecraft/eras.ts';
import { audioPathOf, targetIdOf } from '#shared/minecraft/ids.ts';
import { NEWEST_VERSION } from '#shared/pack/container/versions.ts';
import { AUDIO_FILE } from '#shared/pack/symbols.ts';
import { soundsJsonNamespaceOf } from '#shared/sound-events/sounds-file.ts';
import type { FormatViews } from '#renderer/views/format-views.ts';
import type { Form } from '#renderer/views/forms/form-context.tsx';
import type { Edition } from '#renderer/views/sound-events/edition.ts';
import { eventWidgetsFor } from '#renderer/views/sound-events/event-widgets.tsx';
import { PACK_WIDGETS } from './pack-widgets.tsx';
import { ReplaceWidget } from './replace-widget.tsx';

const namespaceIn = ({ address }: Form): string => soundsJsonNamespaceOf(address.path) ?? '';

const JAVA: Edition = {
  formatId: SOUNDS_SIGNS.id,
  audioKind: AUDIO_FILE,
  eventOf: (form, key) => `${namespaceIn(form)}:${key}`,
  playsOf(form, name, isReference) {
    const era = eraOf(form.type.version ?? NEWEST_VERSION);
    const target = targetIdOf(name, isReference, namespaceIn(form), era);
    return isReference ? { event: target } : { file: audioPathOf(target) };
  },
};

export const soundsViews: FormatViews = {
  formatId: SOUNDS_SIGNS.id,
  widgets: {
    ...eventWidgetsFor(JAVA),
    ...PACK_WIDGETS,
    replace: ({ slot }) => createElement(ReplaceWidget, { edition: JAVA, slot }),
  },
};
