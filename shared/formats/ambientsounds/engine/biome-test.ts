import { addressOf } from '../../../pack/location.ts';
import { locationOf } from '../../../schema/origin.ts';
import type { Reason } from '../../explanation.ts';
import { withoutMinecraft } from '../../sounds/ids.ts';
import type { Condition } from '../fields/conditions.ts';
import type { Engine } from '../model.ts';
import type { Version } from '../names.ts';
import { biomePattern, matchesPattern } from '../patterns.ts';
import { eitherOf } from '../wording.ts';
import { FULL, volumeOf, type Scale, type SensedBiome, type Senses } from './senses.ts';

type Matcher = (biome: SensedBiome) => boolean;

/** Patterns are compiled when first needed, and each biome is tried on them once. */
function matcherOf(written: readonly string[], version: Version): Matcher {
  const answers = new Map<string, boolean>();
  let patterns: ReturnType<typeof biomePattern>[] | undefined;
  return ({ identity, biome }) => {
    let answer = answers.get(identity);
    if (answer === undefined) {
      patterns ??= written.map((pattern) => biomePattern(pattern, version));
      answer = patterns.some(({ isTag, regex }) =>
        (isTag ? biome.tags : [biome.id]).some((id) => matchesPattern(regex, id)),
      );
      answers.set(identity, answer);
    }
    return answer;
  };
}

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
    this.isWanted = biomes && matcherOf(biomes, version);
    this.isBad = badBiomes && matcherOf(badBiomes, version);
    this.type = condition['biome-type'] ?? settings['default-biome-type'];
  }

  evaluate(senses: Senses, reasons?: Reason[]): Scale | undefined {
    const { isWanted, isBad, type } = this;
    const selector = type === undefined ? undefined : senses.selectors.get(type);
    const scale = selector ?? FULL;
    let best: SensedBiome | undefined;
    for (const biome of senses.slow.biomes) {
      if (isWanted && !isWanted(biome)) continue;
      if (isBad?.(biome)) {
        reasons?.push(this.reason('bad-biomes', [biome], 0));
        return undefined;
      }
      // The list is loudest first. The mod stops at full volume, and so misses a bad biome further on.
      best ??= biome;
      if (isWanted && volumeOf(best) * volumeOf(scale) === 1) break;
    }
    if (!isWanted) {
      reasons?.push(this.reason('bad-biomes', senses.slow.biomes, 1));
      return FULL;
    }
    reasons?.push(this.reason('biomes', best ? [best] : senses.slow.biomes, best && volumeOf(best)));
    if (!best) return undefined;
    if (reasons && selector) {
      const factor = volumeOf(selector);
      reasons.push({ label: `selector ${type}`, passes: factor > 0, factor, children: selector.reasons });
    }
    return { fit: best.fit * scale.fit, setting: best.setting * scale.setting };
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
