import { warning } from '#shared/format-kit/problems.ts';
import { editChange } from '#shared/pack/change.ts';
import { jsonOf } from '#shared/pack/pack-file.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { jsonPathOf, locationOf } from '#shared/schema/origin.ts';
import { setValue } from '#shared/text/json/edit.ts';
import type { Condition, SoundValue } from '../fields/conditions.ts';
import { allRegionsOf, type Engine } from '../model.ts';
import { RELEASE_NAMES } from '../release.ts';
import { categoriesOf } from './sites.ts';

const TIMING_KEYS = ['length', 'pause', 'fade-volume', 'fade-out-volume'] as const;
type Timing = Pick<Condition, (typeof TIMING_KEYS)[number]>;

/** Variants multiply, and a few of their combinations are enough to find a mistake. */
const MOST_TIMINGS = 32;
/** The fix leaves this share of the shortest burst silent. */
const SILENT_SHARE = 0.1;

/** The possible timings once this condition, with any of its variants, has been applied. */
function timingsAfter(before: readonly Timing[], condition: Condition): readonly Timing[] {
  if (!condition.variants && !TIMING_KEYS.some((key) => key in condition)) return before;
  const own = Object.fromEntries(TIMING_KEYS.flatMap((key) => (key in condition ? [[key, condition[key]]] : [])));
  const timings = before.map((timing) => ({ ...timing, ...own }));
  if (!condition.variants || condition.always !== undefined) return timings;
  return condition.variants.flatMap((variant) => timingsAfter(timings, variant)).slice(0, MOST_TIMINGS);
}

function burstProblem(sound: SoundValue, timing: Timing, { settings }: Engine): Problem | undefined {
  const { length, pause } = timing;
  if (!length || (!pause && sound.files?.length !== 1)) return undefined;
  const { min = 0, max = min } = length;
  const silentTicks = Math.ceil(1 / (timing['fade-out-volume'] ?? timing['fade-volume'] ?? settings['fade-volume']));
  if (max > silentTicks || max <= 0 || !Number.isFinite(silentTicks)) return undefined;
  const rate = Math.min(1, Number((1 / (SILENT_SHARE * (min > 0 ? min : max))).toPrecision(1)));
  const message = `AmbientSounds ${RELEASE_NAMES.as6} silences the last ${silentTicks} ticks of this "length", which lasts at most ${max}, so the sound is heard for only two ticks. Give it a larger "fade-out-volume", such as ${rate}.`;
  const home = locationOf(sound);
  const edits = setValue(jsonOf(home.file), [...jsonPathOf(home), 'fade-out-volume'], rate);
  const fix =
    home.file.basePack === undefined ? editChange(`Set "fade-out-volume" to ${rate}`, home.file, edits) : undefined;
  return warning('burst-cut-off', locationOf(length), message, fix);
}

/** After 6.1.3 a burst no longer fades out: it is silent for as long as the fade would take. */
export function checkBursts(engine: Engine): Problem[] {
  if (engine.ruleSet !== 'as6') return [];
  return allRegionsOf(engine).flatMap((region) =>
    region.sounds.flatMap(({ value: sound }) => {
      const timings = [region.value, ...categoriesOf(sound, engine), sound].reduce(timingsAfter, [{}]);
      return timings.flatMap((timing) => burstProblem(sound, timing, engine) ?? []);
    }),
  );
}
