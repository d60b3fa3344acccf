import type { ReadError } from '#shared/schema/read-error.ts';
import type { Version } from '../names.ts';
import type { RuleSet } from '../release.ts';

/** What a fault in a file costs. */
export type Consequence = 'no-engine' | 'file-skipped' | 'crash' | 'silence' | 'item-ignored' | 'judged-later';

export const CONSEQUENCE_SENTENCES: Readonly<Record<Exclude<Consequence, 'judged-later'>, string>> = {
  'no-engine': 'The mod fails to load, and plays no ambient sound at all.',
  'file-skipped': 'The game skips this whole file.',
  crash: 'The game crashes when it gets there.',
  silence: 'The game plays silence whenever it picks this item.',
  'item-ignored': 'The game ignores this item.',
};

/** Lists of names, in which a null is merely a name that nothing has. */
const FORGIVING_LISTS = new Set([
  'bad-regions',
  'features',
  'bad-features',
  'groups',
  'sound-collections',
  'category',
  'engines',
  'biome-types',
  'chances',
  'name',
  'bad-name',
  'tag',
  'bad-tag',
  'team',
  'bad-team',
]);

interface Setting {
  readonly version: Version;
  readonly ruleSet: RuleSet | undefined;
  /** The mod does not catch errors while reading this kind of file. */
  readonly isVital: boolean;
  /** Its top-level `regions` holds definitions, not names. */
  readonly isDimension: boolean;
}

export function consequenceOf(
  { kind, path }: ReadError,
  { version, ruleSet, isVital, isDimension }: Setting,
): Consequence {
  const key = path.findLast((step) => typeof step === 'string');
  const isItem = typeof path.at(-1) === 'number';
  // These depend on what the definition is stacked on, and on whether it survives that.
  if (kind === 'missing') return 'judged-later';
  if (kind === 'null' && key !== undefined) {
    if (key === 'biomes' || key === 'bad-biomes') return ruleSet === 'as6' ? 'no-engine' : 'crash';
    if (key === 'fade-volume') return 'crash';
    if (key === 'files') return 'silence';
    const namesRegion = key === 'regions' && !(isDimension && path.length === 2);
    if (isItem && (namesRegion || FORGIVING_LISTS.has(key))) return 'item-ignored';
  }
  if (kind === 'mismatch' && key === 'files' && isItem && version === '5') return 'silence';
  const isCaught = kind === 'syntax' || kind === 'mismatch' || kind === 'encoding' || kind === 'limit';
  return isCaught && !isVital ? 'file-skipped' : 'no-engine';
}
