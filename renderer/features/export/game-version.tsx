import type { ReactNode } from 'react';
import { GAME_VERSIONS } from '#shared/pack/container/versions.ts';
import { applyChange, offerUndo } from '#renderer/state/documents/editing.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { queryFormat } from '#renderer/state/session/engine-answers.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { Select } from '#renderer/ui/controls.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { releaseOptionsOf } from '#renderer/views/release-options.ts';

const VERSION_OPTIONS = releaseOptionsOf(GAME_VERSIONS);

export const useGameVersion = (): string => useSession(({ workspace }) => workspace?.targetVersion ?? '');

/** Goes into pack.mcmeta where it can, so that the game and the command line see what the window does. */
export async function chooseGameVersion(version: string): Promise<void> {
  const { isReadOnly } = useSession.getState().workspace ?? {};
  const { change, isInPackMeta } =
    (isReadOnly ? undefined : await queryFormat('sounds', 'retarget', { version })) ?? {};
  if (change) {
    await applyChange(change);
    offerUndo(`pack.mcmeta now says Minecraft ${version}.`);
  }
  await invoke('workspace:set-target', { version, isInPackMeta });
}

/** The one control for the release that the pack is checked, previewed and exported for. */
export function GameVersionSelect(): ReactNode {
  return (
    <Select
      label="Game version"
      value={useGameVersion()}
      options={VERSION_OPTIONS}
      onChange={(version) => reportFailure(chooseGameVersion(version))}
    />
  );
}
