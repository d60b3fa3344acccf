import { asGameSees } from '../pack/container/game-view.ts';
import { packForVersion } from '../pack/container/retarget.ts';
import { PackStack } from '../pack/pack-stack.ts';
import { Project } from './project.ts';

/** What an export for this release would hold, as that release sees it. */
export function projectAsExported({ own, bases }: PackStack, version: string | undefined): Project {
  return new Project(asGameSees(new PackStack(packForVersion(own, version), bases), version));
}
