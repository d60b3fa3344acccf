import type { AudioTarget } from '#shared/pack/audio-target.ts';
import { editChange } from '#shared/pack/change.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { jsonPathOf, locationOf } from '#shared/schema/origin.ts';
import { eventTarget, withEvents } from '#shared/sound-events/audio-targets.ts';
import { isStreamed } from '#shared/sound-events/imported-sound.ts';
import { setValue } from '#shared/text/json/edit.ts';
import { CALL_PAUSE_TICKS } from '../../ambientsounds/audio-targets.ts';
import { PLACEHOLDER_EVENT } from '../../ambientsounds/fields/conditions.ts';
import { appendChange } from '../../ambientsounds/outline-edits.ts';

/** The engine's sounds. In this version a sound names its region, and not the other way round. */
export function sourceListTarget(stack: PackStack, path: string, region: string | undefined): AudioTarget {
  const where = region ? 'in this region' : 'everywhere, until you give it a selector';
  return {
    outcome: `Each becomes a sound that plays ${where}. A long one loops, and a short one plays now and then.`,
    wire(sounds) {
      const items = sounds.map((sound) => ({
        source: sound.id,
        selector: region ? { regions: [region] } : undefined,
        ...(!isStreamed(sound) && { minPause: CALL_PAUSE_TICKS.min, maxPause: CALL_PAUSE_TICKS.max }),
      }));
      return withEvents(stack, sounds, appendChange('', stack, { path, jsonPath: ['sounds'] }, ...items));
    },
  };
}

/** A sound has one event, so that event takes the files. A new sound's placeholder is replaced by their own event. */
export function sourceTarget(stack: PackStack, value: { readonly source?: string }): AudioTarget {
  const present = value.source ? withNamespace(value.source.toLowerCase()) : PLACEHOLDER_EVENT;
  if (present !== PLACEHOLDER_EVENT) return eventTarget(stack, present);
  return {
    outcome: 'They become what this sound plays.',
    wire(sounds) {
      const location = locationOf(value);
      const event = sounds[0]?.id ?? present;
      const edits = setValue(editableJsonOf(location.file), [...jsonPathOf(location), 'source'], event);
      return {
        files: [...eventTarget(stack, event).wire(sounds).files, ...editChange('', location.file, edits).files],
      };
    },
  };
}
