import { useCallback, useEffect, useState } from 'react';
import { messageOf } from '#shared/basics/input-error.ts';
import type { Modpack, ModpackSource } from '#shared/ipc/modpack.ts';
import { invoke } from '#renderer/state/session/bridge.ts';

interface Picking {
  /** A pick that fails or is cancelled leaves the one before. */
  readonly modpack?: Modpack | undefined;
  readonly isReading: boolean;
  readonly trouble?: string | undefined;
}

/** `firstSource` is read at once. */
export function useModpack(firstSource: ModpackSource | undefined): Picking & { pick(source: ModpackSource): void } {
  const [first] = useState(firstSource);
  const [state, setState] = useState<Picking>({ isReading: first !== undefined });
  const read = useCallback(
    (source: ModpackSource) =>
      void invoke('modpack:pick', source).then(
        (picked) => setState(({ modpack }) => ({ modpack: picked ?? modpack, isReading: false })),
        (error: unknown) => setState(({ modpack }) => ({ modpack, isReading: false, trouble: messageOf(error) })),
      ),
    [],
  );
  useEffect(() => first && read(first), [first, read]);
  const pick = (source: ModpackSource): void => {
    setState(({ modpack }) => ({ modpack, isReading: true }));
    read(source);
  };
  return { ...state, pick };
}
