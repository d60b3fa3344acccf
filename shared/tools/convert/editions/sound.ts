import type { EventEntry } from '#shared/audio/stage.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import { unlessDefault } from '../unless.ts';

/** Drops the noise that multiplying leaves, but never rounds down to 0, which Java refuses. */
const tidied = (value: number): number => Number(value.toPrecision(7));

/** An item of `sounds` in either edition: the name alone, unless a setting differs from its default. */
export function soundOf(
  name: string,
  { volume, pitch, weight, stream }: Omit<EventEntry, 'file'>,
  more: Readonly<Record<string, JsonInput | undefined>>,
): JsonInput {
  const settings = {
    volume: unlessDefault(tidied(volume), 1),
    pitch: unlessDefault(tidied(pitch), 1),
    weight: unlessDefault(weight, 1),
    stream: unlessDefault(stream, false),
    ...more,
  };
  return Object.values(settings).every((value) => value === undefined) ? name : { name, ...settings };
}
