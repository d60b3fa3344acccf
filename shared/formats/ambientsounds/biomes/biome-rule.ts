import type { Biome } from '#shared/minecraft/linked-biomes.ts';
import { isList, isMap, isSameValue, valueAt, type JsonMap, type JsonValue } from '#shared/text/json/value.ts';
import type { Version } from '../names.ts';
import { matchesBiome } from '../patterns.ts';
import { rangeValue } from '../range.ts';
import { exactPattern, isExactPattern, patternsWithout } from './exact-patterns.ts';

export interface RuleContext {
  readonly version: Version;
  readonly biomes: ReadonlyMap<string, Biome>;
  /** The regions that `biomes` asks for in any case, through the selector of its type. */
  readonly selectorRegions: ReadonlySet<string>;
}

const NO_LIMITS: JsonMap = new Map();

const textsIn = (list: JsonValue | undefined): string[] | undefined =>
  isList(list) ? list.flatMap((item) => (item === null || typeof item === 'object' ? [] : String(item))) : undefined;

type Members = Readonly<Record<string, JsonValue | undefined>>;

const mapOf = (members: Members): JsonMap =>
  new Map(Object.entries(members).flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])));

/** The keys of a condition that its temperature is written in. */
interface Climate {
  readonly temperature: JsonValue | undefined;
  /** Patterns of the biomes that need not meet it. */
  readonly exempt: readonly string[];
  readonly variants: JsonValue | undefined;
}

/** Whether a variant holds wherever a `biomes` list could, its temperature aside. */
function isImplied(variant: JsonValue, { selectorRegions }: RuleContext): boolean {
  const asksNoMore = ([key, value]: [string, JsonValue]): boolean =>
    key === 'temperature' || (key === 'regions' && textsIn(value)?.some((name) => selectorRegions.has(name)) === true);
  return isMap(variant) && [...variant].every(asksNoMore);
}

/** A condition has no "unless", so an exemption becomes two variants: the temperature, or one of those biomes. */
function climateKeys({ temperature, exempt, variants }: Climate, condition: JsonMap, context: RuleContext): Members {
  if (exempt.length === 0) return { temperature, variants };
  const areMet = isList(variants) && variants.some((one) => isImplied(one, context) && !valueAt(one, ['temperature']));
  const exempted = mapOf({
    biomes: exempt,
    'biome-type': condition.get('biome-type'),
    variants: areMet ? undefined : variants,
  });
  return { temperature: NO_LIMITS, variants: [mapOf({ temperature, variants }), exempted] };
}

/** The inverse of `climateKeys`. */
function climateOf(condition: JsonMap, context: RuleContext): Climate {
  const written = { temperature: condition.get('temperature'), variants: condition.get('variants') };
  const [first, second] = isList(written.variants) ? written.variants : [];
  const exempt = textsIn(valueAt(second, ['biomes'])) ?? [];
  if (isMap(first) && exempt.length > 0 && exempt.every(isExactPattern)) {
    const climate = { temperature: first.get('temperature'), exempt, variants: first.get('variants') };
    if (isSameValue(mapOf(climateKeys(climate, condition, context)), mapOf(written))) return climate;
  }
  return { ...written, exempt: [] };
}

/** What one condition and its variants say of biomes. It can be changed for one biome at a time, and written back. */
export class BiomeRule {
  private wanted: string[] | undefined;
  private unwanted: string[];
  private exempt: readonly string[];
  private readonly temperature: JsonValue | undefined;
  private readonly variants: readonly BiomeRule[] | undefined;
  private isEdited = false;

  constructor(
    private readonly written: JsonValue,
    private readonly context: RuleContext,
  ) {
    // The mod skips all other keys beside `always`.
    const condition = isMap(written) && (written.get('always') ?? null) === null ? written : NO_LIMITS;
    const { temperature, exempt, variants } = climateOf(condition, context);
    this.wanted = textsIn(condition.get('biomes'));
    this.unwanted = textsIn(condition.get('bad-biomes')) ?? [];
    this.exempt = exempt;
    this.temperature = temperature;
    this.variants = isList(variants) ? variants.map((variant) => new BiomeRule(variant, context)) : undefined;
  }

  private get hasChanged(): boolean {
    return this.isEdited || this.variants?.some(({ hasChanged }) => hasChanged) === true;
  }

  /** Whether it or a variant has `biomes` or `bad-biomes`. */
  get testsBiomes(): boolean {
    return this.hasList || this.unwanted.length > 0 || this.variants?.some(({ testsBiomes }) => testsBiomes) === true;
  }

  get json(): JsonValue {
    const { written, wanted, unwanted, exempt, temperature } = this;
    if (!this.hasChanged || !isMap(written)) return written;
    const variants = this.variants?.map(({ json }) => json);
    return mapOf({
      ...Object.fromEntries(written),
      ...(wanted && { biomes: wanted }),
      'bad-biomes': unwanted.length > 0 ? unwanted : undefined,
      ...climateKeys({ temperature, exempt, variants }, written, this.context),
    });
  }

  /** Whether it can hold in this biome, as far as its name, tags and temperature go. */
  admits(biome: Biome): boolean {
    const fits = this.fitsName(biome) && this.fitsClimate(biome);
    return fits && (this.variants?.some((variant) => variant.admits(biome)) ?? true);
  }

  /** It admits the biome through a `biomes` list. */
  lists(biome: Biome): boolean {
    return (
      this.admits(biome) &&
      (this.wanted !== undefined || this.variants?.some((variant) => variant.lists(biome)) === true)
    );
  }

  /** Makes every biome list answer for `biome` as it does for `model`. What goes by climate alone stays so. */
  liken(biome: Biome, model: Biome): void {
    if (!this.fitsName(model) || (this.wanted && !this.fitsClimate(model))) return this.keepOut(biome);
    if (!this.fitsClimate(model)) {
      for (const variant of this.variantsThatMatterTo(biome)) if (variant.lists(biome)) variant.remove(biome);
      return;
    }
    this.letIn(biome, this.lists(model));
    for (const variant of this.variantsThatMatterTo(biome)) variant.liken(biome, model);
  }

  add(biome: Biome): void {
    this.letIn(biome, true);
    const needsVariant = !this.admits(biome) || !(this.wanted || this.lists(biome));
    if (needsVariant)
      this.variantsThatMatterTo(biome)
        .find(({ testsBiomes }) => testsBiomes)
        ?.add(biome);
  }

  remove(biome: Biome): void {
    const ways = this.variants?.filter((variant) => variant.admits(biome));
    // `bad-biomes` without `biomes` also silences the edge of the next biome, so it comes last.
    if (!this.wanted && ways?.every(({ hasList }) => hasList)) for (const way of ways) way.remove(biome);
    this.keepOut(biome);
  }

  private get hasList(): boolean {
    return this.wanted !== undefined || this.variants?.some(({ hasList }) => hasList) === true;
  }

  private matches(patterns: readonly string[], biome: Biome): boolean {
    return patterns.some((pattern) => matchesBiome(pattern, this.context.version, biome));
  }

  private fitsName(biome: Biome): boolean {
    return (!this.wanted || this.matches(this.wanted, biome)) && !this.matches(this.unwanted, biome);
  }

  private fitsClimate(biome: Biome): boolean {
    if (!isMap(this.temperature) || this.matches(this.exempt, biome)) return true;
    const limits = [...this.temperature].flatMap(([key, value]) => (value === null ? [] : [[key, Number(value)]]));
    return rangeValue(Object.fromEntries(limits), Math.fround(biome.temperature)) > 0;
  }

  /** Empty if one of the variants already holds wherever a `biomes` list could. */
  private variantsThatMatterTo(biome: Biome): readonly BiomeRule[] {
    const holdsAnyway = (variant: BiomeRule): boolean =>
      isImplied(variant.written, this.context) && variant.admits(biome);
    return this.variants?.some(holdsAnyway) ? [] : (this.variants ?? []);
  }

  private letIn(biome: Biome, overridesClimate: boolean): void {
    const { version, biomes } = this.context;
    if (!this.fitsName(biome)) {
      this.isEdited = true;
      this.unwanted = this.unwanted.flatMap((pattern) => patternsWithout(pattern, biome, version, biomes));
      if (!this.fitsName(biome)) this.wanted?.push(exactPattern(biome.id));
    }
    if (!overridesClimate || this.fitsClimate(biome)) return;
    this.isEdited = true;
    this.exempt = [...this.exempt, exactPattern(biome.id)];
  }

  private keepOut(biome: Biome): void {
    if (!this.admits(biome)) return;
    const isOther = (pattern: string): boolean => pattern !== exactPattern(biome.id);
    this.isEdited = true;
    this.exempt = this.exempt.filter(isOther);
    // An empty list would be an error.
    if (this.wanted?.some(isOther)) this.wanted = this.wanted.filter(isOther);
    if (this.admits(biome)) this.unwanted.push(exactPattern(biome.id));
  }
}
