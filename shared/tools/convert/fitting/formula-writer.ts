import type { Namer } from '#shared/basics/namer.ts';
import { roundTo } from '#shared/basics/numbers.ts';
import { pathOf, type Slot } from '#shared/formats/ambientsounds/load/layout.ts';
import { biomePattern, matchesPattern } from '#shared/formats/ambientsounds/patterns.ts';
import { HOURS_PER_DAY } from '#shared/formats/ambientsounds/time-curve.ts';
import { BIOME_IDS } from '#shared/minecraft/game-facts.ts';
import { keyOf } from '#shared/minecraft/ids.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import { fileNamer } from '../ambientsounds/file-names.ts';
import type { Json } from '../ambientsounds/job.ts';
import type { Output } from '../output.ts';
import { unlessEmpty } from '../unless.ts';
import { groupEntriesOf } from './group-entries.ts';
import { isJunction, keyOfFormula, partsOf, type BlockGroup, type Formula, type HourSpan } from './formula.ts';
import type { Junction, Test, Threshold } from './formula.ts';

type Part = Test | Junction;

/** Each dimension's file has a region of this name, by which conditions ask for the dimension. */
export const ANYWHERE = 'anywhere';
export const dimensionNameOf = (id: string): string => keyOf(id).replace(/^the_/, '');

/** A time curve has no steps, so it rises and falls within this many hours. */
const STEP_HOURS = 0.01;

const isOfBlocks = (part: Part): boolean => (isJunction(part) ? part.parts.every(isOfBlocks) : part.kind === 'blocks');

function holdsWithoutBlocks(part: Part): boolean {
  if (!isJunction(part)) return part.kind === 'blocks' && !part.isAbove;
  return part.kind === 'all' ? part.parts.every(holdsWithoutBlocks) : part.parts.some(holdsWithoutBlocks);
}

/** For a formula of block tests. */
function opposite(part: Part): Part {
  if (!isJunction(part)) return part.kind === 'blocks' ? { ...part, isAbove: !part.isAbove } : part;
  const kind = part.kind === 'all' ? 'any' : 'all';
  return { kind, parts: part.parts.map(opposite), name: part.name?.replace(/^not /, '') };
}

function curveOf(spans: readonly HourSpan[]): JsonInput {
  const points = new Map([[0, 0]]);
  for (const [from, to] of spans) {
    if (from > 0) points.set(roundTo(from - STEP_HOURS, 2), 0);
    points.set(roundTo(from, 2), 1).set(roundTo(to < HOURS_PER_DAY ? to - STEP_HOURS : to, 2), 1);
    if (to < HOURS_PER_DAY) points.set(roundTo(to, 2), 0);
  }
  if (!points.has(HOURS_PER_DAY)) points.set(HOURS_PER_DAY, 0);
  return new Map([...points].sort(([a], [b]) => a - b).map(([hour, value]) => [String(hour), value]));
}

/** A pattern is searched for anywhere in an id, so one that would find more is tied to the end. */
function patternOfBiome(id: string): string {
  const { regex } = biomePattern(id, '6');
  return BIOME_IDS.some((other) => other !== id && matchesPattern(regex, other)) ? `${id}$` : id;
}

function boundOf({ isAbove, limit }: Threshold, isWhole: boolean): Json {
  if (isAbove) return { min: isWhole ? Math.ceil(limit) : limit };
  return { max: isWhole ? Math.floor(limit) : limit };
}

/** "Rain (Outdoor)" becomes `rain_outdoor`. */
export const plainName = (name: string): string =>
  name.replaceAll(/[^\p{L}\p{N}]+/gu, '_').replaceAll(/^_|_$/g, '') || 'unnamed';

/** Writes formulas as conditions of AmbientSounds 6, and the features, groups and categories that those need. */
export class FormulaWriter {
  private readonly namers = new Map<Slot, Namer>();
  private readonly names = new Map<string, string>();

  constructor(
    private readonly output: Output,
    private readonly engine: string,
  ) {}

  /** A name that no file of this folder has. */
  nameIn(slot: Slot, wanted: string): string {
    const namer = this.namers.get(slot) ?? fileNamer();
    this.namers.set(slot, namer);
    let name = namer(plainName(wanted));
    while (this.output.has(pathOf(this.engine, slot, name))) name = namer(plainName(wanted));
    return name;
  }

  write(slot: Slot, name: string, content: JsonInput): void {
    this.output.json(pathOf(this.engine, slot, name), content);
  }

  /**
   * For a region and its sounds. A condition has room for one list of alternatives, so each further one becomes a
   * category: a sound plays only where all its categories hold.
   */
  withCategories(formula: Formula, owner: string): { readonly condition: Json; readonly categories: string[] } {
    if (typeof formula === 'boolean') return { condition: this.condition(formula, owner), categories: [] };
    const parts = partsOf('all', formula);
    const further = parts.filter((part) => isJunction(part) && !isOfBlocks(part)).slice(1);
    return {
      condition: this.condition({ kind: 'all', parts: parts.filter((part) => !further.includes(part)) }, owner),
      categories: further.map((part) =>
        this.once('sound_categories/', part, owner, (name) => this.condition(part, name)),
      ),
    };
  }

  /** A region without sounds, for others to name. */
  region(formula: Part, owner: string): string {
    return this.once('regions/', formula, owner, (name) => this.condition(formula, name));
  }

  condition(formula: Formula, owner: string): Json {
    if (typeof formula === 'boolean') return formula ? {} : { always: false };
    const parts = partsOf('all', formula);
    const name = (formula.kind === 'all' && formula.name) || owner;
    const json: Json = {};
    for (const part of parts) {
      if (part.kind === 'flag') json[part.key] = part.is;
      if (part.kind === 'hours') json.time = curveOf(part.spans);
      if (part.kind === 'biomes') json[part.isIn ? 'biomes' : 'bad-biomes'] = part.ids.map(patternOfBiome);
      if (part.kind === 'dimensions') json.regions = part.ids.map((id) => `${dimensionNameOf(id)}.${ANYWHERE}`);
      if (part.kind === 'gauge')
        json[part.gauge] = { ...(json[part.gauge] as Json | undefined), ...boundOf(part, part.gauge === 'underwater') };
    }
    const [choice, ...further] = parts.filter(isJunction).filter((part) => !isOfBlocks(part));
    let variants = choice?.parts.map((option) => this.condition(option, choice.name ?? name));
    for (const part of further) {
      const regions = [this.region(part, name)];
      if (json.regions) variants = [{ regions, variants }];
      else json.regions = regions;
    }
    return { ...json, ...this.featureKeys(parts.filter(isOfBlocks), name), variants };
  }

  private featureKeys(parts: readonly Part[], owner: string): Json {
    const named = (part: Part): string => this.once('features/', part, owner, () => this.feature(part));
    const wanted = parts.filter((part) => !holdsWithoutBlocks(part));
    const barred = parts.filter(holdsWithoutBlocks).flatMap((part) => partsOf('any', opposite(part)));
    const [only] = wanted;
    return {
      features: only && partsOf('any', wanted.length > 1 ? { kind: 'all', parts: wanted } : only).map(named),
      'bad-features': unlessEmpty(barred.map(named)),
    };
  }

  private feature(part: Part): Json {
    if (isJunction(part)) return { [part.kind === 'all' ? 'and' : 'or']: part.parts.map((one) => this.feature(one)) };
    if (part.kind !== 'blocks') return {};
    // With nothing scanned a share passes any lower bound, which the count then prevents.
    const bounds =
      part.measure === 'count' ? { 'low-count': Math.ceil(part.limit) } : { 'low-weight': part.limit, 'low-count': 1 };
    const present = { groups: [this.group(part.group)], ...bounds };
    return part.isAbove ? present : { not: [present] };
  }

  private group({ name, ids }: BlockGroup): string {
    return this.written('blockgroups/', name, name, () => groupEntriesOf(ids));
  }

  private once(slot: Slot, part: Part, owner: string, contentOf: (name: string) => JsonInput): string {
    return this.written(slot, keyOfFormula(part), ('name' in part && part.name) || owner, contentOf);
  }

  private written(slot: Slot, key: string, wanted: string, contentOf: (name: string) => JsonInput): string {
    const known = this.names.get(slot + key);
    if (known !== undefined) return known;
    const name = this.nameIn(slot, wanted);
    this.names.set(slot + key, name);
    this.write(slot, name, contentOf(name));
    return name;
  }
}
