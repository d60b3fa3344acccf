import { LENIENT_GSON } from '#shared/text/json/syntax-issue.ts';
import { GSON_BINDING } from '../../coercion.ts';
import { boolean, integer, lazy, list, map, number, object, text, union } from '../../declare.ts';
import type { JsonDocumentType } from '../../document-type.ts';
import type { Field } from '../../field.ts';

const sound: Field = object(
  {
    volume: number({ help: 'How loud.', default: 1, min: 0, max: 1 }),
    name: text({ help: 'Its name.', required: true }),
    loop: boolean({ help: 'Whether it repeats.', default: false }),
    mode: text({ help: 'How it starts.', choices: { fade: 'Slowly.', cut: 'At once.' } }),
    pause: integer({ help: 'Between | plays.', min: 0, unit: 'ticks', versions: ['2'], whenAbsent: 'no pause' }),
    legacy: number({ help: 'Old.', versions: ['1'] }),
    ignored: number({ help: 'Nothing.', unused: 'The game ignores it.' }),
    variants: list(
      lazy(() => sound),
      { help: 'Alternatives.' },
    ),
  },
  { help: 'A sound.', noun: 'sound' },
);

const root = object(
  {
    sounds: list(sound, { help: 'What plays.' }),
    regions: list(text({ help: 'A region.', refersTo: { kind: 'region' } }), { help: 'Where.', acceptsSingle: true }),
    local: text({ help: 'A private name.', refersTo: { kind: 'local', isScoped: true }, suggests: ['biome'] }),
    events: map(union([text({ help: 'A file.', suggests: ['file'] }), sound], { help: 'An event.' }), {
      help: 'Events.',
    }),
  },
  { help: 'A pack.', patternFields: [{ keys: /^x-/, example: 'x-note', field: text({ help: 'A note.' }) }] },
);

export const EXAMPLE_TYPE: JsonDocumentType = {
  language: 'json',
  id: 'example/pack',
  title: 'Example pack',
  root,
  version: '2',
  dialect: LENIENT_GSON,
  coercion: GSON_BINDING,
};
