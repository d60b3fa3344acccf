import { InputError } from '#shared/basics/input-error.ts';
import { setFileVolume } from '#shared/sound-events/file-volume.ts';
import type { audioEngineChannels } from '#shared/ipc/audio.ts';
import type { Handlers } from '#shared/ipc/channel.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { audioListingsOf } from '#shared/project/audio-listings.ts';
import { registryOf } from '#shared/sound-events/registry.ts';
import type { EngineContext } from '../context.ts';
import { formatOf } from '../session.ts';
import { itemAt } from './engine.ts';

export const audioHandlers: Handlers<typeof audioEngineChannels, EngineContext> = {
  'engine:list-audio': (_, { session }) => audioListingsOf(session.project, session.files.current),

  'engine:wire-audio'({ sounds, item }, { session: { project } }) {
    if (!item) return project.audioImport.wire(sounds);
    const { format, model } = formatOf(project, item.formatId);
    const target = itemAt(format.outline(model), item.keys)?.audioTarget;
    if (!target) throw new InputError('The item that the audio was for is no longer in the pack.');
    return target.wire(sounds);
  },

  'engine:set-file-volume': ({ gamePath, volume }, { session }) =>
    setFileVolume(registryOf(asGameSees(session.project.stack)), gamePath, volume),
};
