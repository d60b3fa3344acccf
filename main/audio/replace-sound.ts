import { basename } from 'node:path';
import type { Conversion } from '#shared/audio/editing/conversion.ts';
import type { Treatment } from '#shared/audio/editing/treatment.ts';
import { secondsOf } from '#shared/audio/measuring/facts.ts';
import { withTags } from '#shared/audio/ogg-tags.ts';
import { InputError } from '#shared/basics/input-error.ts';
import { fileFromBytes } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { Project } from '#shared/project/project.ts';
import { titleFor } from '#shared/sound-events/import-names.ts';
import { gameSoundOf, sharingFilesWith } from '#shared/tools/game-sounds/listing.ts';
import type { Order } from '#shared/tools/game-sounds/orders.ts';
import { planOrders, requireEvent } from '#shared/tools/game-sounds/plan.ts';
import { treatmentFor, type MeasureLufs } from '#shared/tools/game-sounds/treatment.ts';
import type { Watch } from '../system/watch.ts';
import { applyChangeToFolder, requirePackFolder } from '../workspace/apply-change.ts';
import { openStack } from '../workspace/open-pack.ts';
import { audioWorkers, convertAll } from './audio-workers.ts';
import { recordingAt } from './recordings.ts';

export interface ReplaceRequest {
  readonly packPath: string;
  readonly basePaths: readonly string[];
  readonly event: string;
  /** Without any, the event is muted. */
  readonly paths: readonly string[];
}

export interface Replacement {
  readonly event: string;
  /** The takes, in the pack. */
  readonly files: readonly string[];
  readonly treatment: Treatment;
  /** Events that still play the files that this one had. */
  readonly sharing: readonly string[];
  readonly notes: readonly string[];
}

const measurerOf =
  (stack: PackStack): MeasureLufs =>
  async ({ path, basePack }) => {
    try {
      const bytes = stack.fileAt({ path, basePack })?.read();
      return bytes && ((await audioWorkers.run('measure', bytes)).loudnessLufs ?? undefined);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };

/** Writes into a pack folder. If one recording cannot be read, nothing is changed. */
export async function replaceSound(request: ReplaceRequest, watch: Watch): Promise<Replacement> {
  const { packPath, basePaths, paths } = request;
  const project = new Project(await openStack(packPath, basePaths));
  requirePackFolder(packPath);
  if (project.formats.length === 0)
    throw new InputError(`${packPath} is not a pack. Make one with: soundpack-studio new DIR --template blank`);
  const edition = project.gameEdition;
  const event = requireEvent(edition, request.event);
  const events = [event.id];
  // Nothing is encoded unless the event can be written.
  planOrders(edition, [{ kind: 'mute', events }]);

  const recordings = await Promise.all(paths.map(recordingAt));
  const treatment =
    paths.length > 0 ? await treatmentFor([gameSoundOf(edition, event)], measurerOf(edition.stack)) : {};
  const outcomes = await convertAll(
    paths.map((input) => ({ input, treatment })),
    (conversion) => conversion,
    watch,
  );
  const failures = outcomes.flatMap((outcome, index) =>
    'failure' in outcome ? `${paths[index]}: ${outcome.failure}` : [],
  );
  if (failures.length > 0) throw new InputError(`Nothing was replaced. ${failures.join(' ')}`);
  const conversions = outcomes as Conversion[];
  const takes = conversions.map(({ facts }, index) => ({
    name: recordings[index]?.name ?? '',
    seconds: secondsOf(facts),
  }));
  const order: Order = takes.length > 0 ? { kind: 'replace', events, takes } : { kind: 'mute', events };

  // Read again, since encoding may have taken minutes.
  const present = await openStack(packPath, basePaths);
  const plan = planOrders(new Project(present).gameEdition, [order]);
  const [files = []] = plan.takePaths;
  const newFiles = conversions.map(({ bytes }, index) =>
    fileFromBytes(files[index] ?? '', withTags(bytes, { title: titleFor(basename(paths[index] ?? '')) })),
  );
  await applyChangeToFolder(packPath, present, plan, newFiles);
  return {
    event: event.id,
    files,
    treatment,
    sharing: sharingFilesWith(event, edition.events).flatMap(({ id, own }) => (own?.replaces ? [] : id)),
    notes: conversions.flatMap(({ note }, index) => (note ? `${paths[index]}: ${note}` : [])),
  };
}
