import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { TrackStatus } from '#shared/project/performance.ts';
import { OPEN_MIX, type Mix } from './mix.ts';

/** The sounds that are active, as the engine last listed them. */
export const useTracks = create<{ readonly tracks: readonly TrackStatus[] }>(() => ({ tracks: [] }));
export const useMix = create<Mix>(() => OPEN_MIX);
/** `volume` is the position of the slider, from 0 to 1. */
export const useMasterVolume = create(persist(() => ({ volume: 1 }), { name: 'master-volume', version: 1 }));

/** Squared, so that the slider's travel follows loudness. */
export const masterGain = (): number => useMasterVolume.getState().volume ** 2;

export function toggleMix(kind: keyof Mix, track: string): void {
  const tracks = new Set(useMix.getState()[kind]);
  if (!tracks.delete(track)) tracks.add(track);
  useMix.setState({ [kind]: tracks });
}

export const clearSoloAndMute = (): void => useMix.setState(OPEN_MIX);
