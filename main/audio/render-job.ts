import { closeSync, openSync, writeFileSync } from 'node:fs';
import { encodeVorbis } from '#shared/audio/encoding/vorbis-encoder.ts';
import { encodeWav } from '#shared/audio/encoding/wav-encoder.ts';
import { decibelsOf, framesIn, MIX_RATE_HZ, type PcmChunks } from '#shared/audio/pcm.ts';
import type { RenderFormat, RenderSummary } from '#shared/audio/render-settings.ts';
import { roundTo } from '#shared/basics/numbers.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { fileFromText } from '#shared/pack/pack-file.ts';
import { PackStack, packWith } from '#shared/pack/pack-stack.ts';
import { parseScenario, Project } from '#shared/project/project.ts';
import { Rendering } from '#shared/project/rendering.ts';
import type { DecodedText } from '#shared/text/encoding.ts';
import { hasPlace } from '#shared/world/journey.ts';
import { standingIn } from '#shared/world/place.ts';
import { openWorld } from '../saves/open-world.ts';
import { attempting } from '../system/system-error.ts';
import type { OnProgress } from '../system/watch.ts';
import { openStack } from '../workspace/open-pack.ts';

export interface RenderJob {
  readonly packPath: string;
  readonly basePaths: readonly string[];
  readonly drafts?: readonly { readonly path: string; readonly content: DecodedText }[];
  /** The release to play it as, if not the one that the pack names. */
  readonly targetVersion?: string | undefined;
  readonly scenario: unknown;
  /** For a scenario that has a `place`. */
  readonly savePath?: string | undefined;
  /** In place of the scenario's own. */
  readonly seed?: number | undefined;
  readonly seconds: number;
  readonly format: RenderFormat;
  /** Must not exist yet. */
  readonly outputPath: string;
}

async function renderingOf({ packPath, basePaths, drafts = [], seed, ...job }: RenderJob): Promise<Rendering> {
  const written = parseScenario(job.scenario);
  const { own, bases } = await openStack(packPath, basePaths);
  const edited = drafts.map(({ path, content }) => [path, fileFromText(path, content)] as const);
  const project = new Project(asGameSees(new PackStack(packWith(own, edited), bases), job.targetVersion));
  const world =
    job.savePath === undefined || !hasPlace(written) ? undefined : await openWorld(job.savePath, project.stack);
  const scenario = standingIn(world, written);
  return new Rendering(project, seed === undefined ? scenario : { ...scenario, seed }, job.seconds);
}

export async function render(job: RenderJob, onProgress: OnProgress): Promise<RenderSummary> {
  const rendering = await renderingOf(job);
  async function* reported(): PcmChunks {
    let doneFrames = 0;
    for await (const chunk of rendering.chunks()) {
      yield chunk;
      onProgress((doneFrames += framesIn(chunk)) / rendering.frames);
    }
  }
  const writing = <Result>(work: () => Result): Result => attempting('write the mix', work);
  const output = writing(() => openSync(job.outputPath, 'wx'));
  let sizeBytes = 0;
  try {
    for await (const bytes of job.format === 'wav'
      ? encodeWav(reported(), rendering.frames)
      : encodeVorbis(reported())) {
      writing(() => writeFileSync(output, bytes));
      sizeBytes += bytes.length;
    }
  } finally {
    closeSync(output);
  }
  return {
    seconds: rendering.frames / MIX_RATE_HZ,
    sizeBytes,
    peakDecibels: rendering.peak > 0 ? roundTo(decibelsOf(rendering.peak), 2) : null,
    sounds: [...rendering.tracks],
    troubles: [...rendering.troubles],
  };
}
