import { clamp, roundTo } from '#shared/basics/numbers.ts';
import { regionProperties } from '#shared/formats/ambientsounds-legacy/version-3/properties.ts';
import { shareOn } from '#shared/formats/ambientsounds-legacy/version-3/tests.ts';
import {
  STEP_KEYS,
  withVariants,
  type Condition,
  type Side,
} from '#shared/formats/ambientsounds-legacy/version-3/values.ts';
import { unlessDefault } from '../unless.ts';
import type { Json } from './job.ts';
import type { AmbientNotes } from './wording.ts';

/** What lies above a condition, on the way from its region down to a sound's variants. */
export interface Inheritance {
  readonly region: Condition;
  /** The product of the `volume` keys so far, on this side. */
  readonly volume: number;
  /** Those of the sound, for its variants. */
  readonly pitch?: number | undefined;
  readonly mute?: number | undefined;
}

const isLastLink = ({ variants, always }: Condition): boolean => !variants || always !== undefined;

/** Version 3 muted by `mute` times the volume heard, and the strongest was spared. Version 6 leaves `volume` out. */
function muting(mute: number | undefined, volume: number, notes: AmbientNotes): Json {
  if (mute === undefined) return {};
  const strength = roundTo(clamp(mute * volume, 0, 1), 4);
  if (strength > 0) notes.add('mute-strength');
  return { mute: strength, 'mute-priority': unlessDefault(strength, 0) };
}

function onRegion(condition: Condition, volume: number, isVariant: boolean, notes: AmbientNotes): Json {
  // A variant wiped out the fades, the pitch and the muting of its region.
  if (!isLastLink(condition)) return {};
  const fades = Object.fromEntries(
    ['fade-volume', 'fade-pitch', ...STEP_KEYS].map((key) => [key, condition[key as 'fade-volume']]),
  );
  // The pitch and the muting of a region without variants move to its sounds.
  if (!isVariant) return fades;
  const { mute, pitch } = regionProperties(condition);
  return { ...fades, pitch: unlessDefault(pitch, 1), ...muting(unlessDefault(mute, 0), volume, notes) };
}

/** The properties of a condition, placed so that version 6 ends up with those that version 3 did. */
export function propertiesIn6(
  condition: Condition,
  side: Side,
  inherited: Inheritance,
  notes: AmbientNotes,
): [properties: Json, forVariants: Inheritance] {
  const { region } = inherited;
  const { pause, length, transition, 'underwater-pitch': bend } = condition;
  const volume = inherited.volume * shareOn(side, condition.volume);
  const spans = { length: length && { ...length }, pause: pause && { ...pause }, transition, 'underwater-pitch': bend };
  if (side === 'region')
    return [
      { ...spans, ...onRegion(condition, volume, condition !== region, notes) },
      { region, volume },
    ];

  const fromRegion = isLastLink(region) ? regionProperties(region) : {};
  const pitch = condition.pitch ?? inherited.pitch ?? fromRegion.pitch;
  const mute = condition.mute ?? inherited.mute ?? unlessDefault(fromRegion.mute, 0);
  const steps = Object.fromEntries(STEP_KEYS.map((key) => [key, condition[key]]));
  // Each link now resets the pitch to 1, unless it says null.
  const letsPitchThrough =
    pitch === undefined &&
    withVariants(region)
      .slice(1)
      .some((link) => link.pitch !== undefined);
  const last = isLastLink(condition) && {
    pitch: letsPitchThrough ? null : unlessDefault(pitch, 1),
    ...muting(mute, volume * shareOn('region', region.volume), notes),
    'random-offset': false,
  };
  return [
    { ...spans, ...steps, pitch: letsPitchThrough ? null : undefined, ...last },
    { region, volume, pitch, mute },
  ];
}
