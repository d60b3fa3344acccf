import type { Reason } from '#shared/format-kit/explanation.ts';
import type { Properties } from '../fields/properties.ts';
import type { CompiledCategory, CompiledDimension, CompiledRegion, CompiledSound, Program } from './compile.ts';
import { Evaluator, type Outcome } from './evaluate.ts';
import type { LayeredProperties } from './layered-properties.ts';
import { groupReason } from './reasons.ts';
import { SILENT, volumeOf, type Scale, type SelectorScale, type Senses } from './senses.ts';

/** What a sound should do, while it and its region hold. */
export interface Aim {
  readonly volume: number;
  /** How well the world fits the region, the sound and its categories, whatever their `volume`. */
  readonly fit: number;
  /** The region's fit alone, which is all that muting looks at up to 6.1.3. */
  readonly regionFit: number;
  readonly properties: Properties;
}

interface CategoryResult {
  /** Itself, then its parents for as long as they hold. Empty if it fails. */
  readonly chain: readonly Outcome[];
  readonly reason: Reason | undefined;
}

function orphanReason(name: string): Reason {
  return {
    label: `category ${name}`,
    reading: 'cut off',
    wanted: 'under a parent that exists',
    passes: false,
    factor: 0,
  };
}

function withPropertiesOf({ condition, variant }: Outcome, before: LayeredProperties): LayeredProperties {
  const layered = before.under(condition.properties);
  return variant ? withPropertiesOf(variant, layered) : layered;
}

/** One evaluation of the whole engine. Making it evaluates the selectors and the categories. */
export class Round {
  /** Undefined in a dimension without one, where the last value stays. */
  readonly biomeSelector: Scale | undefined;
  readonly selectors = new Map<string, SelectorScale>();
  private readonly categories = new Map<string, CategoryResult>();
  private readonly evaluator: Evaluator;

  constructor(
    program: Program,
    dimension: CompiledDimension | undefined,
    senses: Senses,
    private readonly isRecording = false,
  ) {
    const biomeSelector = dimension?.biomeSelector;
    this.biomeSelector = biomeSelector && (new Evaluator(program, senses).condition(biomeSelector) ?? SILENT);
    const withSelectors = { ...senses, selectors: this.selectors };
    this.evaluator = new Evaluator(program, withSelectors);
    for (const [type, selector] of dimension?.typeSelectors ?? []) {
      const reasons = this.newRecord();
      const { fit, setting } = this.evaluator.condition(selector, reasons) ?? SILENT;
      this.selectors.set(type, { fit, setting, reasons });
    }
    if (isRecording) this.evaluator = new Evaluator(program, withSelectors, new Map());
    for (const category of program.categories) this.categories.set(category.name, this.category(category));
  }

  region(region: CompiledRegion, reasons?: Reason[]): Outcome | undefined {
    return this.evaluator.region(region, this.isRecording ? reasons : undefined);
  }

  sound(sound: CompiledSound, region: Outcome | undefined, reasons?: Reason[]): Aim | undefined {
    if (!region && !reasons) return undefined;
    const children = this.newRecord();
    const own = this.evaluator.condition(sound.condition, children);
    if (children) reasons?.push(groupReason(`sound ${sound.name}`, sound.condition.source, children));
    if (reasons)
      for (const name of sound.categories) reasons.push(this.categories.get(name)?.reason ?? orphanReason(name));
    if (!region || !own) return undefined;
    let volume = volumeOf(region);
    let { fit } = region;
    let properties = withPropertiesOf(region, sound.noProperties);
    for (const name of sound.categories) {
      const chain = this.categories.get(name)?.chain;
      if (!chain?.length) return undefined;
      for (const outcome of chain) {
        volume *= volumeOf(outcome);
        fit *= outcome.fit;
        properties = withPropertiesOf(outcome, properties);
      }
    }
    return {
      volume: volume * volumeOf(own),
      fit: fit * own.fit,
      regionFit: region.fit,
      properties: withPropertiesOf(own, properties).merged,
    };
  }

  private category({ name, parent: parentName, condition }: CompiledCategory): CategoryResult {
    const children = this.newRecord();
    const own = this.evaluator.condition(condition, children);
    const parent = parentName === undefined ? undefined : this.categories.get(parentName);
    // A parent that fails is left out, and does not take its child with it.
    if (parent?.reason) children?.push({ ...parent.reason, isAside: parent.chain.length === 0 });
    return {
      chain: own ? [own, ...(parent?.chain ?? [])] : [],
      reason: children && groupReason(`category ${name}`, condition.source, children),
    };
  }

  private newRecord(): Reason[] | undefined {
    return this.isRecording ? [] : undefined;
  }
}
