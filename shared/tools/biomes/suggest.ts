import type { Work } from '#shared/basics/work.ts';
import { isSnowy } from '#shared/minecraft/game-facts.ts';
import { keyOf } from '#shared/minecraft/ids.ts';
import type { Project } from '#shared/project/project.ts';
import { isConventionTag, kindOfTag } from '#shared/world/biome-places.ts';
import { PLACES } from '#shared/world/landscapes.ts';
import { patchFor, projectAfter } from './assign.ts';
import { contradictionsAmong } from './contradictions.ts';
import { isGameBiome, type BiomeRow } from './row.ts';
import { biomeHearer, biomeTableOf, type TableOptions } from './table.ts';

export interface Suggestion {
  readonly biomeId: string;
  readonly likeId: string;
  /** What the two have in common. */
  readonly reason: string;
}

/** The likeliest may not be heard, such as a forest's birds where no trees grow. */
const MOST_TRIES = 6;
const WEIGHTS = { place: 3, tag: 0.5, otherLandform: 1, word: 1.5, temperature: 2, downfall: 1, snow: 6, letter: 0.01 };
const SIMILAR_TEMPERATURE = 0.3;

const familyOf = ({ typicalPlace = 'grassland' }: BiomeRow): string => PLACES[typicalPlace].kindOf ?? typicalPlace;
const kindsOf = ({ tags }: BiomeRow): string[] =>
  tags.filter((tag) => isConventionTag(tag) && !/^minecraft:(?!is_)|overworld$|has_structure/.test(tag)).map(kindOfTag);
const isLandform = (kind: string): boolean => /mountain|hill|plateau|badlands|beach|ocean|river/.test(kind);
const wordsOf = ({ id }: BiomeRow): string[] => keyOf(id).split(/[_/]/);
const shared = (a: readonly string[], b: readonly string[]): string[] =>
  [...new Set(a)].filter((item) => b.includes(item));

function likenessOf(biome: BiomeRow, model: BiomeRow): Suggestion & { readonly score: number } {
  const isSamePlace = familyOf(biome) === familyOf(model);
  const [tags, words] = [shared(kindsOf(biome), kindsOf(model)), shared(wordsOf(biome), wordsOf(model))];
  const temperatureGap = biome.hasKnownClimate ? Math.abs(biome.temperature - model.temperature) : 0;
  const downfallGap = biome.hasKnownClimate ? Math.abs(biome.downfall - model.downfall) : 0;
  const score =
    WEIGHTS.place * Number(isSamePlace) +
    WEIGHTS.tag * tags.length +
    WEIGHTS.word * words.length -
    // The game's meadow lies in the mountains, so a flat one is more like plains.
    WEIGHTS.otherLandform * kindsOf(model).filter((kind) => isLandform(kind) && !tags.includes(kind)).length -
    WEIGHTS.temperature * temperatureGap -
    WEIGHTS.downfall * downfallGap -
    WEIGHTS.snow * Number(isSnowy(biome) !== isSnowy(model)) -
    // Of two that fit alike, the shorter name is the plainer.
    WEIGHTS.letter * model.id.length;
  const reasons = [
    ...(isSamePlace && biome.typicalPlace ? [`both are ${familyOf(biome).replace('-', ' ')}`] : []),
    ...(tags.length > 0 ? [`tagged ${tags.slice(0, 2).join(' and ').replaceAll('_', ' ')}`] : []),
    ...(words.length > 0 ? [`named ${words.join(' ')}`] : []),
    ...(biome.hasKnownClimate && temperatureGap <= SIMILAR_TEMPERATURE ? ['similar climate'] : []),
  ];
  return {
    biomeId: biome.id,
    likeId: model.id,
    reason: reasons.join(', ') || 'the nearest that can be heard there',
    score,
  };
}

/**
 * For each added biome with no sound of its own, the game's biome that is most like it by its tags, name and climate.
 * Each has been tried: it is heard there, and suits the climate.
 */
export function* suggestLikenesses(project: Project, options: TableOptions = {}): Work<Suggestion[]> {
  const { rows, listingRegionIds } = yield* biomeTableOf(project, options);
  if (!listingRegionIds) return [];
  const contradictionIn = contradictionsAmong(rows);
  const models = rows.filter((row) => isGameBiome(row) && row.status === 'plays');
  const needy = rows
    .filter((row) => !isGameBiome(row) && row.status !== 'plays')
    .map((row) => {
      const neighbours = models.filter(
        ({ world }) => world.dimension === row.world.dimension && world.height === row.world.height,
      );
      return { row, ranking: neighbours.map((model) => likenessOf(row, model)).sort((a, b) => b.score - a.score) };
    });
  const found = new Map<string, Suggestion>();
  for (let rank = 0; rank < MOST_TRIES; rank++) {
    const trials = needy.flatMap(({ row, ranking: { [rank]: likeness } }) =>
      likeness && !found.has(row.id) ? { row, likeness } : [],
    );
    if (trials.length === 0) break;
    const requests = trials.map(({ row, likeness }) => ({
      kind: 'like' as const,
      biomeIds: [row.id],
      target: likeness.likeId,
    }));
    const hear = biomeHearer(projectAfter(project, patchFor(project, requests, options)), options.base ?? {});
    for (const {
      row,
      likeness: { biomeId, likeId, reason },
    } of trials) {
      const heard = hear(row);
      if (heard.status === 'plays' && !contradictionIn(heard)) found.set(biomeId, { biomeId, likeId, reason });
      yield;
    }
  }
  return needy.flatMap(({ row }) => found.get(row.id) ?? []);
}
