import { audioPathOf, keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import type { Location } from '#shared/pack/location.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import { withNamespace } from '#shared/pack/paths.ts';
import { AUDIO_FILE, SOUND_EVENT, type Mention } from '#shared/pack/symbols.ts';
import { locationOf } from '#shared/schema/origin.ts';
import type { ReadError } from '#shared/schema/read-error.ts';
import { readFile } from '#shared/schema/read.ts';
import { DEFAULT_DISTANCE_BLOCKS } from '#shared/sound-events/declarations/sounds-json.ts';
import type { Registry } from '#shared/sound-events/registry.ts';
import { resolverOf, type Choice } from '#shared/sound-events/resolver.ts';
import { strayScalarReadErrorsOf } from '#shared/sound-events/sounds-file.ts';
import { ESF_AUDIO, esfAudioPathOf, esfIdOf } from './names.ts';
import { VARIANT_TYPE } from './variant-type.ts';

/** One item of a variant's `sounds`. */
export interface VariantEntry {
  /** As written. */
  readonly name: string;
  /** Of the name. */
  readonly location: Location;
  readonly isDeclaredEvent: boolean;
  readonly target: Pick<Mention, 'kind' | 'name'>;
  /** One for a file, all that it may play for a reference to an event, and none for an unknown name. */
  readonly choices: readonly Choice[];
}

export interface Variant {
  readonly file: PackFile;
  /** Each makes the mod drop the variant. */
  readonly readErrors: readonly ReadError[];
  /** None for a bare .ogg. */
  readonly entries: readonly VariantEntry[];
  readonly choices: readonly Choice[];
}

const PLAIN = { weight: 1, volume: 1, pitch: 1, stream: false, distanceBlocks: DEFAULT_DISTANCE_BLOCKS };

/** A file under `esf/` comes first, then one under `sounds/`. Any other name is taken for an event. */
function follow(
  registry: Registry,
  file: PackFile,
  name: string,
  isDeclaredEvent: boolean,
  levels: typeof PLAIN,
): Pick<VariantEntry, 'target' | 'choices'> {
  const id = withNamespace(name);
  const esfId = `${namespaceOf(esfIdOf(file.path))}:${keyOf(id)}`;
  const candidates = [
    { target: { kind: ESF_AUDIO, name: esfId }, path: esfAudioPathOf(esfId) },
    { target: { kind: AUDIO_FILE, name: id }, path: audioPathOf(id) },
  ];
  const found = isDeclaredEvent ? undefined : candidates.find(({ path }) => registry.stack.top(path));
  if (found) return { target: found.target, choices: [{ ...levels, file: found.path }] };
  const choices = resolverOf(registry)
    .choicesOf(id)
    .map((choice) => ({ ...choice, volume: choice.volume * levels.volume, pitch: choice.pitch * levels.pitch }));
  return { target: { kind: isDeclaredEvent || registry.events.has(id) ? SOUND_EVENT : AUDIO_FILE, name: id }, choices };
}

export function readVariant(registry: Registry, file: PackFile): Variant {
  const { value, readErrors } = readFile(file, VARIANT_TYPE);
  const sounds = value?.sounds ?? [];
  const entries = sounds.flatMap((item, index): VariantEntry | [] => {
    const values = typeof item === 'string' ? undefined : item;
    const name = typeof item === 'string' ? item : item.name;
    if (name === undefined) return [];
    const { weight, volume, pitch, stream } = values ?? PLAIN;
    const levels = {
      weight,
      volume,
      pitch,
      stream,
      distanceBlocks: values?.attenuation_distance ?? PLAIN.distanceBlocks,
    };
    const isDeclaredEvent = values?.type === 'event';
    const location = values ? locationOf(values, 'name') : locationOf(sounds, index);
    return { name, location, isDeclaredEvent, ...follow(registry, file, name, isDeclaredEvent, levels) };
  });
  const strays = value ? strayScalarReadErrorsOf(file, jsonOf(file).root) : [];
  return { file, readErrors: [...readErrors, ...strays], entries, choices: entries.flatMap(({ choices }) => choices) };
}

export const bareVariant = (file: PackFile, path: string): Variant => ({
  file,
  readErrors: [],
  entries: [],
  choices: [{ ...PLAIN, file: path }],
});
