import { eraOf } from '#shared/minecraft/eras.ts';
import { AUDIO_FILE, SOUND_EVENT } from '#shared/pack/symbols.ts';
import { anyJson, list, object, text, union } from '#shared/schema/declare.ts';
import type { JsonDocumentType } from '#shared/schema/document-type.ts';
import { GAME_COERCION } from '#shared/sound-events/declarations/coercion.ts';
import { ENTRY_FIELDS, refuseIllegalId } from '#shared/sound-events/declarations/sounds-json.ts';
import { ESF_AUDIO } from './names.ts';

const name = text({
  help: 'The file, without .ogg. It is looked for under esf/ in this namespace first, then under sounds/.',
  suggests: [ESF_AUDIO, AUDIO_FILE],
  refuse: refuseIllegalId,
});

const entry = object(
  {
    name: { ...name, required: true, suggests: [ESF_AUDIO, AUDIO_FILE, SOUND_EVENT] },
    ...ENTRY_FIELDS,
    volume: {
      ...ENTRY_FIELDS.volume,
      refuse: (volume: number) =>
        Math.fround(volume) > 0 ? undefined : '"volume" must be above 0. For a silent variant, leave "sounds" empty.',
    },
  },
  { help: 'A sound with settings of its own.', noun: 'sound' },
);

const ofSoundsJson = anyJson({ help: 'A key of sounds.json.', unused: 'It does nothing in a variant.' });

const root = object(
  {
    sounds: list(union([entry, name], { help: 'A file name alone, or a sound with settings.' }), {
      help: 'Each time a mob with this variant is heard, one of these is picked at random. With none, it is silent.',
      widget: 'variant-sounds',
      isProminent: true,
    }),
    replace: ofSoundsJson,
    subtitle: ofSoundsJson,
  },
  { help: 'One voice of a sound event. The event’s rules say which mobs have it.', noun: 'variant' },
);

/** The mod hands a variant to the game's own reader of sounds.json. */
const ERA = eraOf('1.21');

export const VARIANT_TYPE: JsonDocumentType<typeof root> = {
  language: 'json',
  id: 'esf/variant',
  title: 'Entity sound variant',
  root,
  version: ERA.since,
  dialect: ERA.dialect,
  coercion: GAME_COERCION,
  onNull: 'fault',
};
