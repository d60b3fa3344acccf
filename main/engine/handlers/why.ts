import { memoize } from '#shared/basics/memoize.ts';
import { heardVolumeOf, type Explanation } from '#shared/format-kit/explanation.ts';
import { liveMarksIn } from '#shared/format-kit/why/live-marks.ts';
import type { Handlers } from '#shared/ipc/channel.ts';
import type { whyChannels } from '#shared/ipc/why.ts';
import type { Project } from '#shared/project/project.ts';
import { whyIn } from '#shared/project/why.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import type { EngineContext } from '../context.ts';
import type { EngineSession } from '../session.ts';

/** By format id, then by sound id. */
type Explanations = ReadonlyMap<string, ReadonlyMap<string, Explanation>>;

/** The panel, the outline and the open file all ask after every change, and share one evaluation. */
const explanationsOf = memoize(({ formats }: Project) =>
  memoize(
    (scenario: Scenario): Explanations =>
      new Map(formats.map((loaded) => [loaded.format.id, new Map(Object.entries(whyIn(loaded, scenario)))])),
  ),
);

const explain = (session: EngineSession): Explanations =>
  explanationsOf(session.playingProject)(session.settledPreview.scenario);

export const whyHandlers: Handlers<typeof whyChannels, EngineContext> = {
  'why:explain': ({ formatId, soundId }, { session }) => explain(session).get(formatId)?.get(soundId),

  'why:sound-states': (_, { session }) =>
    [...explain(session)].flatMap(([formatId, sounds]) =>
      Array.from(sounds, ([soundId, why]) => ({ formatId, soundId, volume: heardVolumeOf(why), summary: why.summary })),
    ),

  'why:live-marks': (file, { session }) =>
    liveMarksIn(
      [...explain(session).values()].flatMap((sounds) => [...sounds.values()]),
      file,
    ),
};
