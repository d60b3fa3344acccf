import { InputError } from '#shared/basics/input-error.ts';
import type { Handlers } from '#shared/ipc/channel.ts';
import type { scenarioChannels } from '#shared/ipc/scenarios.ts';
import { testScenarios } from '#shared/tools/scenarios/expectations.ts';
import { soundsIn } from '#shared/tools/scenarios/moments.ts';
import { recordExpectations } from '#shared/tools/scenarios/recording.ts';
import { timelineOf } from '#shared/tools/scenarios/lanes.ts';
import { Background, inSlices } from '../background.ts';
import type { EngineContext } from '../context.ts';

const [testing, charting] = [new Background(), new Background()];

export const scenarioHandlers: Handlers<typeof scenarioChannels, EngineContext> = {
  'scenarios:test': (_, { session }) => testing.run(testScenarios(session.project)),

  'scenarios:volumes': (_, { session }) =>
    soundsIn(session.project, session.settledPreview.scenario).map(({ soundId, volume }) => ({ soundId, volume })),

  'scenarios:record': ({ scenario }, { session }) =>
    inSlices(recordExpectations(session.project, session.parseScenario(scenario))),

  'scenarios:from-game'({ text }, { session }) {
    for (const { format, model } of session.project.formats) {
      if (format.live?.scenarioFromGame) return format.live.scenarioFromGame(model, text);
    }
    throw new InputError('The overlay can be read only for a pack of AmbientSounds 6 or 5.');
  },

  'journey:timeline': ({ scenario }, { session }) =>
    charting.run(timelineOf(session.playingProject, session.parseScenario(scenario))),

  'journey:play': ({ scenario, fromSeconds }, { session }) =>
    session.settledPreview.playJourney(session.playingProject, session.parseScenario(scenario), fromSeconds),

  'journey:stop': (_, { session }) => session.settledPreview.stopJourney(),
};
