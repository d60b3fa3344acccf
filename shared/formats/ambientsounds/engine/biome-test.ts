import type { Reason } from '#shared/format-kit/explanation.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { addressOf } from '#shared/pack/location.ts';
import { locationOf } from '#shared/schema/origin.ts';
import { memoizeByVersion } from '../by-version.ts';
import type { Condition } from '../fields/conditions.ts';
import type { Engine } from '../model.ts';
import type { Version } from '../names.ts';
import { biomePattern, matchesPattern } from '../patterns.ts';
import { eitherOf } from '../wording.ts';
import { FULL, volumeOf, type Scale, type SelectorScale, type SensedBiome, type Senses } from './senses.ts';

/** Patterns are compiled when first needed, and each biome is tried on them once. */
class Matcher {
  private patterns: ReturnType<typeof biomePattern>[] | undefined;
  private answers: Map<string, boolean> | undefined;
  /** Mostly there is one biome, and it stays. */
  private lastBiome: SensedBiome | undefined;
  private lastAnswer = false;

  constructor(
    private readonly written: readonly string[],
    private readonly version: Version,
  ) {}

  matches(biome: SensedBiome): boolean {
    if (biome === this.lastBiome) return this.lastAnswer;
    this.lastAnswer = this.answerFor(biome);
    this.lastBiome = biome;
    return this.lastAnswer;
  }

  private answerFor({ identity, biome }: SensedBiome): boolean {
    const answers = (this.answers ??= new Map<string, boolean>());
    this.patterns ??= this.written.map((pattern) => biomePattern(pattern, this.version));
    const answer =
      answers.get(identity) ??
      this.patterns.some(({ isTag, regex }) =>
        (isTag ? biome.tags : [biome.id]).some((id) => matchesPattern(regex, id)),
      );
    answers.set(identity, answer);
    return answer;
  }
}

const matcherOf = memoizeByVersion((written: readonly string[], version) => new Matcher(written, version));

/** `biomes`, `bad-biomes` and `biome-type`, which only make sense together. */
export class BiomeTest {
  private readonly isWanted: Matcher | undefined;
  private readonly isBad: Matcher | undefined;
  private readonly type: string | undefined;

  constructor(
    private readonly condition: Condition,
    { version, settings }: Engine,
  ) {
    const { biomes, 'bad-biomes': badBiomes } = condition;
    this.isWanted = biomes && matcherOf[version](biomes);
    this.isBad = badBiomes && matcherOf[version](badBiomes);
    this.type = condition['biome-type'] ?? settings['default-biome-type'];
  }

  evaluate(senses: Senses, reasons?: Reason[]): Scale | undefined {
    const { isWanted, isBad, type } = this;
    let best: SensedBiome | undefined;
    for (const biome of senses.slow.biomes) {
      if (isWanted && !isWanted.matches(biome)) continue;
      if (isBad?.matches(biome)) {
        reasons?.push(this.reason('bad-biomes', [biome], 0));
        return undefined;
      }
      // The list is loudest first. The mod stops at full volume, and so misses a bad biome further on.
      best ??= biome;
      if (isWanted && volumeOf(best) * volumeOf(this.selectorIn(senses) ?? FULL) === 1) break;
    }
    if (!isWanted) {
      reasons?.push(this.reason('bad-biomes', senses.slow.biomes, 1));
      return FULL;
    }
    reasons?.push(this.reason('biomes', best ? [best] : senses.slow.biomes, best && volumeOf(best)));
    if (!best) return undefined;
    const selector = this.selectorIn(senses);
    const scale = selector ?? FULL;
    if (reasons && selector) {
      const factor = volumeOf(selector);
      reasons.push({ label: `selector ${type}`, passes: factor > 0, factor, children: selector.reasons });
    }
    return { fit: best.fit * scale.fit, setting: best.setting * scale.setting };
  }

  private selectorIn({ selectors }: Senses): SelectorScale | undefined {
    return this.type === undefined ? undefined : selectors.get(this.type);
  }

  private reason(key: 'biomes' | 'bad-biomes', biomes: readonly SensedBiome[], factor = 0): Reason {
    const names = biomes.map(
      ({ biome }) => withoutMinecraft(biome.id) + (biome.distance > 0 ? ` (${biome.distance} blocks away)` : ''),
    );
    return {
      label: 'biome',
      reading: names.length > 0 ? eitherOf(names, 'and') : 'undetected (see the dimension’s biome-selector)',
      wanted: `${key === 'biomes' ? 'like' : 'unlike'} ${eitherOf(this.condition[key] ?? [])}`,
      passes: factor > 0,
      factor,
      address: addressOf(locationOf(this.condition, key)),
    };
  }
}
