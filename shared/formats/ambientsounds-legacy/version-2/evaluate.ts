import { figure } from '#shared/basics/numbers.ts';
import type { Reason } from '#shared/format-kit/explanation.ts';
import { choiceReason, groupReason, leafReason } from '../../ambientsounds/engine/reasons.ts';
import { biomeMatcher } from '../patterns.ts';
import type { NearBiome } from '../readings/section.ts';
import type { AllOf, AnyOf, Condition, Test } from './condition.ts';
import { describeTest, type Senses } from './describe.ts';
import type { ConditionObject } from './document.ts';
import { compares, solves } from './equation.ts';
import type { Engine2, Region } from './load.ts';

type Biomes = readonly NearBiome[];

/** A condition hands a set of biomes back whether it holds or fails. */
export interface Verdict {
  readonly holds: boolean;
  readonly biomes: Biomes;
  /** The object of a list that held, however deeply the lists are nested. */
  readonly matched?: ConditionObject;
}

/**
 * One evaluation of one selector. What it gathers is never rolled back, even by branches that fail or are negated.
 * Given a list of reasons, a method adds every test that the mod makes, and like the mod it stops at a failure.
 */
export class Evaluation {
  gain = 1;
  pitch = 1;
  usesBiome = false;
  /** The fades that make up the gain. */
  readonly fades: Reason[] = [];
  /** The regions being evaluated. The game overflows its stack on a cycle; here the repeat fails. */
  private readonly trail: Region[] = [];

  constructor(
    private readonly engine: Engine2,
    private readonly senses: Senses,
  ) {}

  condition(condition: Condition, biomes: Biomes, reasons?: Reason[]): Verdict {
    return 'options' in condition ? this.anyOf(condition, biomes, reasons) : this.allOf(condition, biomes, reasons);
  }

  /** Each key gets the incoming set of biomes, and only the set from the last key tried is returned. */
  private allOf({ source, tests }: AllOf, biomes: Biomes, reasons?: Reason[]): Verdict {
    let verdict: Verdict = { holds: true, biomes };
    for (const test of tests) {
      verdict = this.test(test, source, biomes, reasons);
      if (!verdict.holds) break;
    }
    return { holds: verdict.holds, biomes: verdict.biomes };
  }

  private anyOf({ source, options }: AnyOf, biomes: Biomes, reasons?: Reason[]): Verdict {
    const tried: Reason[] = [];
    let winner: Verdict | undefined;
    for (const [index, option] of options.entries()) {
      const record: Reason[] | undefined = reasons && [];
      const verdict = this.condition(option, biomes, record);
      if (record) tried.push(groupReason(`variant ${index + 1}`, option.source, record));
      if (!verdict.holds) continue;
      winner = 'tests' in option ? { ...verdict, matched: option.source } : verdict;
      break;
    }
    reasons?.push(choiceReason(source, 'variants', tried, winner ? tried.length - 1 : -1));
    return winner ?? { holds: false, biomes };
  }

  private test(test: Test, source: ConditionObject, biomes: Biomes, reasons?: Reason[]): Verdict {
    if (test.key === 'variants') return this.condition(test.condition, biomes, reasons);
    if (test.key === 'regions') return this.someRegion(test.names, source, biomes, reasons);
    if (test.key === 'bad-regions') return this.noRegion(test.names, source, biomes, reasons);
    const result = this.measure(test, source, biomes);
    const verdict = typeof result === 'boolean' ? { holds: result, biomes } : result;
    reasons?.push(leafReason(source, describeTest(test, this.senses, biomes), Number(verdict.holds)));
    return verdict;
  }

  private measure(test: Test, source: ConditionObject, biomes: Biomes): Verdict | boolean {
    const { senses } = this;
    switch (test.key) {
      case 'always':
        return test.isWanted;
      case 'isRaining':
        return test.isWanted === senses.raining;
      case 'isStorming':
        return test.isWanted === senses.storming;
      case 'underwater':
        return test.isWanted === senses.underwater > 0;
      case 'biomes':
        return this.filter(biomes, ({ name }) => biomeMatcher(test.patterns)(name));
      case 'bad-biomes':
        return !biomes.some(({ name }) => biomeMatcher(test.patterns)(name));
      case 'top-block':
        return this.filter(biomes, ({ topBlock }) => topBlock === test.block);
      case 'temperature':
      case 'treesPerChunk': {
        let verdict: Verdict = { holds: true, biomes };
        for (const part of test.equation)
          if (verdict.holds) verdict = this.filter(biomes, (biome) => compares(part, Math.fround(biome[test.key])));
        return verdict;
      }
      case 'dimensions':
      case 'bad-dimensions': {
        const isHere = test.worlds.includes(senses.dimensionId) || test.worlds.includes(senses.dimensionConstant);
        return isHere === (test.key === 'dimensions');
      }
      case 'underwater-pitch':
        if (senses.underwater <= 0) return false;
        this.pitch = Math.fround(Math.max(test.min, test.max - senses.underwater * test.pitchPerBlock));
        return true;
      case 'position':
        return this.position(test, source);
      default:
        return false;
    }
  }

  private filter(biomes: Biomes, passes: (biome: NearBiome) => boolean): Verdict {
    const passing = biomes.filter(passes);
    this.usesBiome ||= passing.length > 0;
    return { holds: passing.length > 0, biomes: passing };
  }

  /** The fade measures from the relative height even to the numbers of the absolute equation. */
  private position({ relative = [], absolute = [], fade }: Test & { key: 'position' }, source: object): boolean {
    const { relativeHeight, y } = this.senses;
    if (!solves(relative, relativeHeight) || !solves(absolute, y)) return false;
    const distance = Math.min(...[...relative, ...absolute].map(({ limit }) => Math.abs(relativeHeight - limit)));
    if (distance < fade) {
      this.gain = Math.fround(this.gain * (distance / fade));
      const words = { key: 'position', label: 'distance to a height limit', reading: figure(distance) };
      this.fades.push(leafReason(source, { ...words, wanted: `${fade} for full volume` }, distance / fade));
    }
    return true;
  }

  private region(name: string, biomes: Biomes, reasons?: Reason[]): Verdict | undefined {
    const region = this.engine.regions.get(name);
    if (!region || this.trail.includes(region)) return undefined;
    const record: Reason[] | undefined = reasons && [];
    this.trail.push(region);
    const verdict = this.condition(region.condition, biomes, record);
    this.trail.pop();
    if (record) reasons?.push(groupReason(`region ${name}`, region.value, record));
    return verdict;
  }

  private someRegion(names: readonly string[], source: object, biomes: Biomes, reasons?: Reason[]): Verdict {
    const tried: Reason[] | undefined = reasons && [];
    let winner: Verdict | undefined;
    for (const name of names) {
      const verdict = this.region(name, biomes, tried);
      if (!verdict?.holds) continue;
      winner = verdict;
      break;
    }
    if (tried) reasons?.push(choiceReason(source, 'regions', tried, winner ? tried.length - 1 : -1));
    return winner ?? { holds: false, biomes };
  }

  /** It hands on what the last region handed back, which for a failed filter is nothing. */
  private noRegion(names: readonly string[], source: object, biomes: Biomes, reasons?: Reason[]): Verdict {
    let handedBack = biomes;
    for (const name of names) {
      const { holds = false, biomes: set = biomes } = this.region(name, biomes) ?? {};
      const words = { key: 'bad-regions', label: `region ${name}`, reading: holds ? 'here' : 'elsewhere' };
      reasons?.push(leafReason(source, { ...words, wanted: 'elsewhere' }, Number(!holds)));
      handedBack = set;
      if (holds) return { holds: false, biomes: handedBack };
    }
    return { holds: true, biomes: handedBack };
  }
}
