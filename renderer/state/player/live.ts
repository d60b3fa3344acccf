import { listen } from '../session/bridge.ts';
import { clearSoloAndMute, useTracks } from './mix-store.ts';
import { Speakers } from './speakers.ts';
import type { Hooks } from '../session/hooks.ts';

/** Made when a pack opens, because starting the audio system would hold up the welcome page. */
let speakers: Speakers | undefined;

/** Plays what the engine performs. */
export const playerHooks: Hooks = {
  start() {
    listen('engine:frame', (frame) => {
      (speakers ??= new Speakers()).play(frame);
      if (frame.tracks) useTracks.setState({ tracks: frame.tracks });
    });
    // Not `onSession`: after a reload the first frame may overtake the session.
    listen('workspace:opened', () => {
      speakers?.silence();
      useTracks.setState({ tracks: [] });
      clearSoloAndMute();
    });
  },
};
