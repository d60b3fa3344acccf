import { fileFromBytes } from '../../pack/pack-file.ts';
import { asGameSees } from '../../pack/container/game-view.ts';
import { packOf, PackStack } from '../../pack/pack-stack.ts';
import { withNamespace } from '../../pack/paths.ts';
import { biomeFacts } from '../../world/game-facts.ts';
import { sectionOf, worldOf, type Scenario } from '../../world/scenario.ts';
import { surroundingsOf } from '../../world/surroundings.ts';
import { TICKS_PER_DAY, type World } from '../../world/world.ts';
import { DEFAULT_ENTITY, DEFAULT_EVENT, sectionSchema, type Entity, type Section } from './entity.ts';
import type { Subject } from './evaluate.ts';
import { EsfModel, type VariedEvent } from './model.ts';
import { FORMAT_ID } from './names.ts';

/** A model and a scenario, put together. */
export interface Situation extends Subject {
  readonly model: EsfModel;
  readonly event: VariedEvent;
  readonly section: Section;
  /** What the sliders say. */
  readonly fromWorld: Partial<Entity>;
}

const MOON_PHASES = 8;
/** Plentiful in a place, but not what a mob stands on. */
const NO_FOOTING = /_leaves$|_log$|:(?:water|lava|short_grass)$/;

/** The entity stands where the listener does. */
function readingsFrom(world: World): Partial<Entity> {
  const { blocks, isUnderground, temperature, hasWeather, isThundering } = surroundingsOf(world);
  const ground = blocks.find(({ id }) => !NO_FOOTING.test(id))?.id ?? DEFAULT_ENTITY.blockUnder;
  const blockIn = world.underwater > 0 ? 'minecraft:water' : 'minecraft:air';
  const roof = isUnderground ? ground : null;
  return {
    biome: world.biome,
    biomeTags: [...biomeFacts(world.biome).tags],
    temperature,
    dimension: world.dimension,
    y: Math.floor(world.groundY + world.height),
    light: Math.round(world.light),
    dayTime: world.time,
    moonPhase: Math.floor(Math.max(0, world.time) / TICKS_PER_DAY) % MOON_PHASES,
    weather: isThundering ? 'thunder' : hasWeather ? 'rain' : 'clear',
    blockIn,
    blockUnder: world.height >= 1 ? blockIn : ground,
    blockBelow: ground,
    blockBelowSolid: ground,
    blockAbove: world.underwater > 0 ? blockIn : roof,
    blockAboveSolid: roof,
  };
}

function withExtraFiles({ stack: { source, version } }: EsfModel, paths: readonly string[]): EsfModel {
  const name = 'extra files';
  const extra = packOf(
    name,
    paths.map((path) => fileFromBytes(path, new Uint8Array(), name)),
  );
  return new EsfModel(asGameSees(new PackStack(source.own, [extra, ...source.bases]), version));
}

export function situationOf(loaded: EsfModel, scenario: Scenario): Situation {
  const section = sectionOf(scenario, FORMAT_ID, sectionSchema);
  const { sound, earlier, extraFiles = [], ...pinned } = section;
  const model = extraFiles.length > 0 ? withExtraFiles(loaded, extraFiles) : loaded;
  const world = worldOf(scenario);
  const fromWorld = world ? readingsFrom(world) : {};
  const entity = { ...DEFAULT_ENTITY, ...fromWorld, ...pinned };
  // With the sliders alone, there should be something to hear.
  const typical = world && model.event(DEFAULT_EVENT).mode === 'none' ? model.events[0]?.id : undefined;
  const event = model.event(withNamespace(sound ?? typical ?? DEFAULT_EVENT));
  return { model, event, section, fromWorld, entity, earlier: earlier ? { ...entity, ...earlier } : undefined };
}
