import { InputError } from '#shared/basics/input-error.ts';
import { unusedName } from '#shared/basics/words.ts';
import { loadModel as loadLegacy, type LegacyModel } from '#shared/formats/ambientsounds-legacy/model.ts';
import { holdsLegacyEngine } from '#shared/formats/ambientsounds-legacy/signs.ts';
import { ENGINE_PATH, type Version } from '#shared/formats/ambientsounds-legacy/names.ts';
import { loadEngine2 } from '#shared/formats/ambientsounds-legacy/version-2/load.ts';
import { loadEngine3 } from '#shared/formats/ambientsounds-legacy/version-3/load.ts';
import { CONFIG_PATH, engineFilesOf, holdsAmbientSounds, placeOf } from '#shared/formats/ambientsounds/load/layout.ts';
import { loadModel, selectedName } from '#shared/formats/ambientsounds/load/load.ts';
import { BUILT_IN_ENGINE } from '#shared/formats/ambientsounds/names.ts';
import { fileFromText, jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Project } from '#shared/project/project.ts';
import { printJsonFile } from '#shared/text/json/print.ts';
import { textOf, type JsonNode } from '#shared/text/json/tree.ts';
import type { Conversion, ConversionOptions, Converter } from '../converter.ts';
import { compare } from './compare.ts';
import { checkedResult, copyTheRest, gameFor6 } from './finish.ts';
import { writeFiveAsSix } from './five-to-six.ts';
import { Job, type SoundIds } from './job.ts';
import { CONVERTED_ENGINE } from './layout-6.ts';
import { legacyListener, modernListener } from './listeners.ts';
import { placesFor, type Landscaped } from './places.ts';
import { writeThreeAsSix } from './three-to-six.ts';
import { twoAsThree } from './two-to-three.ts';

const WORLD_KEYS = ['dimension-names', 'location'];

/** The texts under these keys, at any depth. */
function textsUnder(node: JsonNode | undefined, keys: readonly string[], isUnder = false): string[] {
  if (node?.kind === 'array') return node.items.flatMap((item) => textsUnder(item, keys, isUnder));
  if (node?.kind === 'object')
    return node.members.flatMap(({ key, value }) => textsUnder(value, keys, keys.includes(key.value)));
  const text = isUnder ? textOf(node) : undefined;
  return text === undefined ? [] : [text];
}

function placesNamedIn(files: readonly PackFile[]): Landscaped[] {
  const under = (...keys: string[]): string[] => files.flatMap((file) => textsUnder(jsonOf(file).root, keys));
  return placesFor(under('biomes'), under(...WORLD_KEYS));
}

function refuseBroken(failure: string | undefined): void {
  if (failure !== undefined) throw new InputError(`The engine must load before it can be converted. ${failure}`);
}

const holdsVersion =
  (version: Version) =>
  (project: Project): boolean =>
    holdsLegacyEngine(project.stack) && loadLegacy(project.stack).version === version;

function legacySource(project: Project): LegacyModel & { readonly file: PackFile } {
  const { file, ...model } = loadLegacy(project.stack);
  if (!file) throw new InputError(`The pack has no ${ENGINE_PATH}.`);
  refuseBroken((model.version === '2' ? loadEngine2(file) : loadEngine3(file, model.game)).failure);
  return { ...model, file };
}

function twoToThree(project: Project): Conversion {
  const [source, job] = [legacySource(project), new Job(project)];
  const { json, soundIds } = twoAsThree(job, loadEngine2(source.file));
  job.output.json(ENGINE_PATH, json);
  copyTheRest(job, (path) => path === ENGINE_PATH);
  const after = legacyListener({ ...loadLegacy(checkedResult(job).stack), game: '1.12' });
  return job.finish(
    compare([{ before: legacyListener(source), after, soundIds, places: placesNamedIn([source.file]) }]),
  );
}

/** By way of an engine of version 3 that is never written. It counts as a base pack's, so no remark points into it. */
function writeTwoAsSix(job: Job, file: PackFile): SoundIds {
  const first = twoAsThree(job, loadEngine2(file));
  const between = {
    ...fileFromText(ENGINE_PATH, { text: printJsonFile(first.json), encoding: 'utf-8' }),
    basePack: 'version 3',
  };
  const second = writeThreeAsSix(job, loadEngine3(between, '1.12'), CONVERTED_ENGINE, { cameFrom2: true });
  return new Map(Array.from(first.soundIds, ([oldId, id]) => [oldId, second.get(id) ?? id]));
}

function legacyToSix(project: Project, { minecraft }: ConversionOptions): Conversion {
  const [source, job] = [legacySource(project), new Job(project)];
  const { file, version, game } = source;
  const target = gameFor6(job, minecraft);
  const soundIds =
    version === '2' ? writeTwoAsSix(job, file) : writeThreeAsSix(job, loadEngine3(file, game), CONVERTED_ENGINE);
  job.output.json(CONFIG_PATH, { 'default-engine': CONVERTED_ENGINE, engines: [CONVERTED_ENGINE] });
  copyTheRest(job, (path) => path === ENGINE_PATH, target);
  const after = modernListener(loadModel(checkedResult(job).stack), CONVERTED_ENGINE);
  const before = legacyListener(source, textsUnder(jsonOf(file).root, WORLD_KEYS));
  return job.finish(compare([{ before, after, soundIds, places: placesNamedIn([file]) }]));
}

/** Converts each engine that the pack has a part in, together with what its base packs add to it. */
function fiveToSix(project: Project, { minecraft }: ConversionOptions): Conversion {
  const { stack } = project;
  const [model, job] = [loadModel(stack), new Job(project)];
  const target = gameFor6(job, minecraft);
  const ownNames = new Set(engineFilesOf(stack.own).map(({ engine }) => engine));
  const engines = model.engines.filter(({ name }) => ownNames.has(name));
  for (const { failure } of [model, ...engines]) refuseBroken(failure);
  const isTaken = (name: string): boolean => model.engines.some((engine) => engine.name === name);
  const newNameOf = (name: string): string =>
    name === BUILT_IN_ENGINE && ownNames.has(name) ? unusedName(CONVERTED_ENGINE, isTaken) : name;
  const converted = engines.map((engine) => {
    const name = newNameOf(engine.name);
    if (name !== engine.name) job.notesAt(`engine ${engine.name} → ${name}`).add('engine-renamed');
    return { engine, name, soundIds: writeFiveAsSix(job, engine, name) };
  });
  const listed = (model.config?.engines ?? []).map(newNameOf);
  job.output.json(CONFIG_PATH, { 'default-engine': newNameOf(selectedName(model.config)), engines: listed });
  copyTheRest(job, (path) => placeOf(path) !== undefined, target);
  const result = loadModel(checkedResult(job).stack);
  const pairings = converted
    .filter(({ name }) => listed.includes(name))
    .map(({ engine, name, soundIds }) => ({
      before: modernListener(model, engine.name),
      after: modernListener(result, name),
      soundIds,
      places: placesNamedIn(engine.files.map(({ file }) => file)),
    }));
  return job.finish(compare(pairings));
}

const TO_SIX = {
  target: 'ambientsounds6',
  title: 'AmbientSounds 6 pack',
  description: 'A whole engine for today’s mod, compared with the old one by simulating both.',
  options: ['minecraft'],
} as const;

export const AMBIENT_SOUNDS_CONVERTERS: readonly Converter[] = [
  {
    ...TO_SIX,
    takes: 'an AmbientSounds 5 engine',
    accepts: ({ stack }) =>
      holdsAmbientSounds(stack) && engineFilesOf(stack.own).length > 0 && loadModel(stack).version === '5',
    convert: fiveToSix,
  },
  { ...TO_SIX, takes: 'an AmbientSounds 3 engine', accepts: holdsVersion('3'), convert: legacyToSix },
  { ...TO_SIX, takes: 'an AmbientSounds 2 engine', accepts: holdsVersion('2'), convert: legacyToSix },
  {
    target: 'ambientsounds3',
    title: 'AmbientSounds 3 pack',
    description: 'An engine for AmbientSounds 3 on Minecraft 1.12, compared with the old one by simulating both.',
    takes: 'an AmbientSounds 2 engine',
    accepts: holdsVersion('2'),
    convert: twoToThree,
  },
];
