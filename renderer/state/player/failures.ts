import { create } from 'zustand';
import type { AudioSource } from '#shared/audio/voice-command.ts';
import { messageOf } from '#shared/basics/input-error.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import { useAnalysis } from '../session/analysis.ts';
import type { Hooks } from '../session/hooks.ts';

export interface DecodeFailure {
  readonly path: string;
  readonly message: string;
  /** The size of the file that failed, to tell when it has been replaced. */
  readonly sizeBytes: number;
}

/** Audio files that have valid headers but failed when they were played. */
export const useDecodeFailures = create<readonly DecodeFailure[]>(() => []);

function keepFailures(isKept: (failure: DecodeFailure) => boolean): void {
  const failures = useDecodeFailures.getState();
  if (!failures.every(isKept)) useDecodeFailures.setState(failures.filter(isKept), true);
}

export const forgetFailure = ({ path }: AudioSource): void => keepFailures((failure) => failure.path !== path);

export function recordFailure({ path, sizeBytes }: AudioSource, error: unknown): void {
  const message = `${fileNameOf(path)} cannot be decoded, so it stays silent. ${messageOf(error)} Export it again as Ogg Vorbis.`;
  const others = useDecodeFailures.getState().filter((failure) => failure.path !== path);
  useDecodeFailures.setState([...others, { path, message, sizeBytes }], true);
}

export const decodeFailureHooks: Hooks = {
  start() {
    useAnalysis.subscribe(({ files }) =>
      keepFailures(({ path, sizeBytes }) => files.some((file) => file.path === path && file.sizeBytes === sizeBytes)),
    );
  },
};
