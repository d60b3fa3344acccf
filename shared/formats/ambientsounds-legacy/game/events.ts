import type { Version } from '../names.ts';

const events = (keys: string): ReadonlySet<string> =>
  new Set(
    keys
      .trim()
      .split(/\s+/)
      .map((key) => `ambientsounds:${key}`),
  );

/** The ids of the sound events in the mod's own jar, which lies under every pack. */
export const BUILT_IN_EVENTS: Readonly<Record<Version, ReadonlySet<string>>> = {
  2: events(`
animals.bird.bird animals.bird.bird-cold animals.bird.bird-jungle animals.bird.bird-jungle-night
animals.bird.bird-megataiga animals.bird.bird-roofed animals.bird.bird-swamp animals.bird.bird-taiga
animals.bird.bird-warm animals.bird.crow animals.cicadas.cicadas animals.cicadas.cicadas-desert
animals.cricket.cricket animals.cricket.cricket-forest-night animals.cricket.cricket-jungle
animals.cricket.cricket-jungle-night animals.cricket.cricket-night animals.cricket.cricket-swamp
animals.cricket.cricket-warm-night animals.frog.frog animals.owl.owl animals.seagull.seagull
animals.seagull.seagull-long animals.wolf.wolf suspense.cave suspense.end suspense.nether water.beach
water.ocean water.underwater weather.rain weather.storm-away weather.storm-close wind.heavy-wind
wind.light-wind wind.mesa wind.steady-wind`),
  3: events(`
animals.bird-ambience-huge1 animals.bird-ambience-huge2 animals.bird-ambience-huge3
animals.bird-ambience-jungle animals.bird-ambience-jungle-night animals.bird-ambience-jungle-night2
animals.bird-ambience-spooky animals.bird-ambience-spooky2 animals.bird-ambience-spooky3
animals.bird-ambience-warm animals.bird-ambience1 animals.bird-ambience2 animals.bird-ambience3
animals.bird-ambience4 animals.bird-ambience5 animals.bird-ambience6 animals.bird-ambience7
animals.bird-ambience8 animals.cicadas animals.cicadas-desert animals.cicadas-night animals.cricket
animals.cricket-jungle animals.cricket-jungle-night animals.cricket-night animals.cricket-night2
animals.cricket-night3 animals.cricket-night4 animals.cricket-swamp animals.cricket-warm-night
animals.cricket-warm-night2 animals.cricket2 animals.crow animals.frog1 animals.frog2 animals.owl
animals.seagull animals.seagull-long animals.wolf suspense.cave1 suspense.cave2 suspense.end suspense.nether
water.beach water.ocean water.underwater weather.rain weather.storm-away weather.storm-close wind.heavy-wind
wind.howling-wind wind.light-wind wind.mesa wind.wind`),
};
