import type { ReactNode } from 'react';
import type { Workspace } from '#shared/ipc/workspace.ts';
import { gameVersionOf, sharesFormat } from '#shared/pack/container/versions.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { chooseGameVersion } from '../game-version.tsx';

/** Offers the release of a linked game or mod as the target, while the target is another. The game is asked first. */
export function VersionOffer({ workspace: { bases, targetVersion } }: { workspace: Workspace }): ReactNode {
  const { name, gameVersions = [] } = bases.find((base) => base.gameVersions?.length) ?? {};
  const [version] = gameVersions;
  if (!version || gameVersions.some((other) => sharesFormat(other, targetVersion))) return null;
  const use = (): void => reportFailure(chooseGameVersion(gameVersionOf(version)?.last ?? version));
  return (
    <Banner severity="warning" actions={<Button onClick={use}>Use Minecraft {version}</Button>}>
      Your pack is checked and exported for Minecraft {targetVersion}, but you linked {name}.
    </Banner>
  );
}
