import { FolderPlus, MousePointerClick } from 'lucide-react';
import type { ReactNode } from 'react';
import { COMMANDS, type CommandId } from '#shared/ipc/commands.ts';
import { isAudioPath } from '#shared/pack/paths.ts';
import { ownPathsOf, useAnalysis } from '#renderer/state/session/analysis.ts';
import { isCommandAvailable, runCommand } from '#renderer/state/session/commands.ts';
import { useMeets } from '#renderer/state/session/needs.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { Button } from '#renderer/ui/button.tsx';
import { EmptyState } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { askForNewPack } from '../welcome/new-pack-dialog.tsx';

/** What a pack without a mod's files can begin with. */
const FIRST_STEPS: readonly CommandId[] = ['game-sounds', 'voice-a-mob'];

/** Says what to do next while no tab is open. */
export function NothingOpen(): ReactNode {
  const workspace = useSession((session) => session.workspace);
  const hasScenario = useMeets('scenario');
  const isEmptyFolder = useAnalysis((analysis) => analysis.revision > 0 && ownPathsOf(analysis).length === 0);
  const lacksAudio = useAnalysis(({ revision, files }) => revision > 0 && !files.some(({ path }) => isAudioPath(path)));
  if (isEmptyFolder && workspace?.isReadOnly === false) {
    const offer = (
      <Button look="primary" onClick={() => reportFailure(askForNewPack(workspace))}>
        Make it a pack…
      </Button>
    );
    return (
      <EmptyState icon={FolderPlus} title="This folder is empty" actions={offer}>
        It can become a new sound pack.
      </EmptyState>
    );
  }
  if (hasScenario)
    return (
      <EmptyState icon={MousePointerClick} title="Pick something in the outline">
        It opens here as a form or as code.{' '}
        {lacksAudio
          ? 'Drop a recording on it to make it play there.'
          : 'Move the sliders on the right to hear the pack in another place or weather.'}
      </EmptyState>
    );
  const steps = FIRST_STEPS.filter(isCommandAvailable).map((id) => (
    <Button key={id} onClick={() => runCommand(id)}>
      {COMMANDS[id].title}
    </Button>
  ));
  return (
    <EmptyState icon={MousePointerClick} title="Pick something in the outline" actions={steps}>
      It opens here as a form or as code. Drop a recording on the window to make a sound event of it.
    </EmptyState>
  );
}
