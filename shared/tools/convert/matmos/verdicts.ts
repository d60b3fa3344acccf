import { baseOfDelta, indexFacts, sheetLabel } from '#shared/formats/matmos/sheets/catalogue.ts';
import { someOf } from '#shared/basics/words.ts';
import type { Fidelity } from '../report.ts';
import type { Demand } from './rules.ts';

/** What the report says of a machine. Each gets one remark, under the code of its first point. */
const POINTS = {
  'cannot-sense': ['lost', 'AmbientSounds cannot sense what starts it, so its sound is left out.'],
  'plays-once': ['lost', 'It plays once as it starts. AmbientSounds can only repeat a sound, so it is left out.'],
  'no-threshold': ['lost', 'No test of AmbientSounds was found that matches where it plays, so its sound is left out.'],
  'block-change': ['lost', 'AmbientSounds cannot sense a block being placed or broken, so its sound is left out.'],
  'partly-sensed': [
    'approximate',
    'It plays as it did for a player who stands still, since AmbientSounds cannot sense the rest.',
  ],
  'shot-left-out': ['approximate', 'A shot that played once as it started is left out.'],
  'condition-dropped': ['approximate', 'A condition for which no threshold was found is left out.'],
  fitted: ['approximate', 'Its thresholds are fitted, since AmbientSounds measures the surroundings in another way.'],
  'biome-ids': ['approximate', 'It names the biomes of today that are most like the old ones.'],
  chance: ['approximate', 'Pauses replace its random number.'],
  timer: ['approximate', 'Its shots begin with a pause, and have their average volume and pitch.'],
  'one-off-stream': ['approximate', 'Its stream played once a session, and now returns after a long pause.'],
  'no-delay': ['approximate', 'Its fades start without a delay.'],
  'quiet-under-water': [
    'exact',
    'MAtmos 36 turns it down to a hundredth, since it plays only under water. So does the port: raise its volume to hear it.',
  ],
  silent: ['exact', 'It never plays in MAtmos either, so it is left out.'],
  ported: ['exact', 'Converted unchanged.'],
} as const satisfies Record<string, readonly [Fidelity, string]>;

export type Point = keyof typeof POINTS;

export interface Verdict {
  readonly fidelity: Fidelity;
  readonly code: Point;
  readonly message: string;
}

const MOST_READINGS_NAMED = 3;

function readingsInWords(unsensed: readonly Demand[]): string {
  const labels = unsensed.flatMap(({ condition }) =>
    condition.cells.map((cell) =>
      baseOfDelta(cell.sheet) === undefined
        ? (indexFacts(cell)?.label ?? sheetLabel(cell.sheet)).toLowerCase()
        : 'the moment of a change',
    ),
  );
  const named = labels.includes('the moment of a change') ? ['the moment of a change'] : [...new Set(labels)].sort();
  return named.length > 0 ? ` It needs: ${someOf(named, MOST_READINGS_NAMED)}.` : '';
}

/** `points` are those that apply. `unsensed` is what the machine asks for that AmbientSounds cannot sense. */
export function verdictOf(points: Partial<Record<Point, boolean>>, unsensed: readonly Demand[] = []): Verdict {
  const codes = (Object.keys(POINTS) as Point[]).filter((code) => points[code]);
  const [code = 'ported'] = codes;
  const sentences = (codes.length > 0 ? codes : [code]).map((one) => POINTS[one][1]);
  return { fidelity: POINTS[code][0], code, message: sentences.join(' ') + readingsInWords(unsensed) };
}
