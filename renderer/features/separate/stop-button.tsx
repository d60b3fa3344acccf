import { Ban } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SoundAddress } from '#shared/ipc/why.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { stopHere } from './store.ts';

/** Nothing for a sound whose format has no conditions on the place. */
export function StopHereButton({
  sound,
  className,
}: {
  sound: SoundAddress;
  className?: string | undefined;
}): ReactNode {
  const canSeparate = useAnalysis(({ formats }) => formats.some((one) => one.id === sound.formatId && one.canSeparate));
  return (
    canSeparate && (
      <IconButton
        icon={Ban}
        label={`Stop this here: ${sound.soundId}`}
        className={className}
        onClick={() => stopHere(sound)}
      />
    )
  );
}
