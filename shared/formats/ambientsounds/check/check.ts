import { checkModExists } from '#shared/format-kit/mod-games.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { CONFIG_PATH, engineFilesOf } from '../load/layout.ts';
import type { AmbientModel, Engine, LoadLog } from '../model.ts';
import { checkBursts } from './bursts.ts';
import { checkCondition } from './conditions.ts';
import { checkBlocks, checkCategoryParents, checkDimensions, checkSettings } from './definitions.ts';
import { checkEventAudio, checkEvents } from './events.ts';
import { checkConfig, checkFiles } from './files.ts';
import { checkLinkedBiomes } from './linked-biomes.ts';
import { checkNames } from './names.ts';
import { checkRegions } from './regions.ts';
import { sitesOf } from './sites.ts';

const logged = ({ problems, files }: LoadLog): Problem[] => [...problems, ...files.flatMap(({ warnings }) => warnings)];

function checkEngine(model: AmbientModel, engine: Engine): Problem[] {
  const sites = sitesOf(engine);
  const lacksMod = !model.config || model.engines.some(({ lacksBase }) => lacksBase);
  return [
    ...logged(engine),
    ...checkSettings(engine),
    ...checkDimensions(engine, sites),
    ...checkRegions(engine),
    ...checkBursts(engine),
    ...checkBlocks(engine),
    ...sites.flatMap((site) => [...checkCondition(site, engine)]),
    ...checkLinkedBiomes(model.stack, engine, sites),
    ...checkEvents(model.stack, engine, lacksMod),
    ...(lacksMod ? [] : checkEventAudio(model.stack, engine)),
    ...(engine.lacksBase ? [] : [...checkNames(engine, sites), ...checkCategoryParents(engine)]),
  ];
}

/** Every engine is checked, since the player may pick any. */
export function checkModel(model: AmbientModel): Problem[] {
  const { stack, version } = model;
  const ownFile = stack.own.files.get(CONFIG_PATH) ?? engineFilesOf(stack.own)[0]?.file;
  return [
    ...logged(model),
    ...checkModExists(stack, `AmbientSounds ${version}`, ownFile),
    ...checkConfig(model),
    ...checkFiles(model),
    ...model.engines.flatMap((engine) => checkEngine(model, engine)),
  ];
}
