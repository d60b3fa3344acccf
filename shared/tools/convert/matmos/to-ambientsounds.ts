import { InputError } from '#shared/basics/input-error.ts';
import { CONFIG_PATH } from '#shared/formats/ambientsounds/load/layout.ts';
import { listingsOf, loadModel, type Expansion } from '#shared/formats/matmos/model.ts';
import { holdsMatmos } from '#shared/formats/matmos/signs.ts';
import { xmlDatabasesIn } from '#shared/formats/matmos/xml/find.ts';
import { OVERWORLD } from '#shared/minecraft/game-facts.ts';
import { keyOf } from '#shared/minecraft/ids.ts';
import type { Project } from '#shared/project/project.ts';
import { keyLocationOf } from '#shared/schema/origin.ts';
import { checkedResult, gameFor6 } from '../ambientsounds/finish.ts';
import { Job } from '../ambientsounds/job.ts';
import { CONVERTED_ENGINE } from '../ambientsounds/layout-6.ts';
import { ENGINE_VERSION_6, USUAL_SCAN } from '../ambientsounds/settings-6.ts';
import type { Conversion, ConversionOptions, Converter } from '../converter.ts';
import { ANYWHERE, dimensionNameOf, FormulaWriter } from '../fitting/formula-writer.ts';
import { fittingPlaces, trialPlaces, type Places } from '../fitting/places.ts';
import { savePlaces } from '../fitting/save-places.ts';
import type { Output } from '../output.ts';
import type { Fidelity } from '../report.ts';
import { measure } from './agreement.ts';
import { DIMENSIONS } from './exact.ts';
import { PortListener } from './listening.ts';
import { machinesOf } from './machines.ts';
import { Recordings } from './recordings.ts';
import { RegionWriter, type PortedMachine } from './regions.ts';
import { Translator } from './translator.ts';
import { verdictOf } from './verdicts.ts';

/** The pack's own expansions that play. Throws if the game would lose some, rather than dropping them silently. */
function expansionsOf({ stack }: Project): Expansion[] {
  const expansions = loadModel(stack).expansions.filter(({ pack }) => pack === stack.own);
  if (
    expansions.some(({ database }) => !database.reading) ||
    (expansions.length === 0 && xmlDatabasesIn(stack.own).length > 0)
  )
    throw new InputError(
      'The pack has databases in XML. Convert it to a MAtmos pack first (--to matmos), and port that.',
    );
  const failed = expansions.find(({ database }) => database.hasFailed);
  if (failed)
    throw new InputError(
      `${failed.database.file.path} must load before it can be ported. The list of problems says why it does not.`,
    );
  if (expansions.length === 0)
    throw new InputError('MAtmos loads no expansion of this pack. The list of problems says why.');
  return expansions;
}

function writeEngine(output: Output, writer: FormulaWriter): void {
  output.json(CONFIG_PATH, { 'default-engine': CONVERTED_ENGINE, engines: [CONVERTED_ENGINE] });
  // MAtmos knows only the biome that the player is in.
  const biomeScan = { 'biome-scan-distance': 1, 'biome-scan-count': 1 };
  writer.write('engine.json', '', { name: CONVERTED_ENGINE, version: ENGINE_VERSION_6, ...biomeScan, ...USUAL_SCAN });
  for (const id of DIMENSIONS) {
    writer.write('dimensions/', dimensionNameOf(id), {
      // Its name sorts last, so it takes the dimensions of mods too.
      'dimension-names': id === OVERWORLD ? undefined : [keyOf(id)],
      'biome-selector': { always: true },
      regions: [{ name: ANYWHERE }],
    });
  }
}

function remarkOnMachines(output: Output, machines: readonly PortedMachine[]): Record<Fidelity, number> {
  const counts = { lost: 0, approximate: 0, exact: 0 };
  for (const { source, verdict } of machines) {
    const { machine, expansion } = source;
    const isShared = machines.some((other) => other.source !== source && other.source.machine.name === machine.name);
    const definitions = expansion.database.value.machine;
    output.remark({
      ...verdict,
      subject: `machine ${machine.name}${isShared ? ` of ${expansion.name}` : ''}`,
      location: definitions && keyLocationOf(definitions, machine.key),
    });
    counts[verdict.fidelity]++;
  }
  return counts;
}

function remarkOnTheRest(output: Output, { stack }: Project, expansions: readonly Expansion[]): void {
  for (const { database } of expansions) {
    const changes = database.value.soundeffects?.blockchange ?? new Map<string, never>();
    for (const name of changes.keys())
      output.remark({
        ...verdictOf({ 'block-change': true }),
        subject: `block change ${name}`,
        location: keyLocationOf(changes, name),
      });
  }
  for (const { title } of listingsOf(stack.own).filter((listing) => !expansions.some((one) => one === listing))) {
    const message = 'MAtmos does not load it either, so it is left out. Fix it and convert again to keep it.';
    output.remark({ fidelity: 'lost', code: 'source-error', subject: `expansion ${title}`, message });
  }
}

/** `more` are places to fit and to measure in, besides the built-in ones. */
function portMatmos(project: Project, { minecraft }: ConversionOptions, more?: Places): Conversion {
  const [expansions, job] = [expansionsOf(project), new Job(project)];
  const { output } = job;
  const recordings = new Recordings(project.stack, gameFor6(job, minecraft));
  const writer = new FormulaWriter(output, CONVERTED_ENGINE);
  writeEngine(output, writer);

  const sources = expansions.flatMap((expansion) => machinesOf(expansion, recordings));
  const kept = sources.filter(({ leftOut }) => !leftOut);
  const translator = new Translator(
    kept.map(({ ported }) => ported),
    [...fittingPlaces(), ...(more?.fitting ?? [])],
    new PortListener(output),
  );
  const machines = [
    ...new RegionWriter(kept, translator, writer).writeAll(),
    ...sources.flatMap((source) => (source.leftOut ? { source, verdict: source.leftOut, sounds: new Map() } : [])),
  ];
  const comparison = measure(machines, [...trialPlaces(), ...(more?.trial ?? [])], new PortListener(output));

  recordings.copyTo(output);
  const machineCounts = remarkOnMachines(output, machines);
  remarkOnTheRest(output, project, expansions);
  checkedResult(job);
  return output.finish({ ...comparison, machines: machineCounts });
}

export const matmosToAmbientSounds: Converter = {
  target: 'ambientsounds6',
  title: 'AmbientSounds 6 pack',
  description: 'The pack for today’s game: a region for each machine, fitted and measured by simulating both mods.',
  takes: 'a MAtmos pack',
  options: ['minecraft'],
  accepts: ({ stack }) => holdsMatmos(stack.own),
  caveatFor: () => 'AmbientSounds cannot sense items, health, riding or mobs. Machines that need those are left out.',
  usesSave: true,
  convert: (project, options, save) => portMatmos(project, options, save && savePlaces(save)),
};
