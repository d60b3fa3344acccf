import { Play, Square } from 'lucide-react';
import { useEffect, useId, type ReactNode } from 'react';
import { create } from 'zustand';
import { AUDITION } from '#shared/project/performance.ts';
import { invoke, listen } from '../../session/bridge.ts';
import { IconButton } from '../../ui/button.tsx';
import { attempt } from '../../ui/notices.ts';

interface PlayButtonProps {
  /** What is heard, for the button's name. */
  readonly name: string;
  readonly plays: { readonly event: string } | { readonly file: string };
  readonly gain?: number;
  readonly pitch?: number;
  readonly className?: string | undefined;
}

/** The button that started what is being auditioned. */
const useAudition = create<{ readonly buttonId: string | undefined }>(() => ({ buttonId: undefined }));

let wasSounding = false;
listen('engine:frame', ({ tracks }) => {
  if (!tracks) return;
  const isSounding = tracks.some(({ formatId }) => formatId === AUDITION);
  if (wasSounding && !isSounding) useAudition.setState({ buttonId: undefined });
  wasSounding = isSounding;
});

function stop(buttonId: string): void {
  if (useAudition.getState().buttonId !== buttonId) return;
  useAudition.setState({ buttonId: undefined });
  attempt(invoke('engine:audition', {}));
}

export function PlayButton({ name, plays, gain = 1, pitch = 1, className }: PlayButtonProps): ReactNode {
  const buttonId = useId();
  const isPlaying = useAudition((audition) => audition.buttonId === buttonId);
  useEffect(() => () => stop(buttonId), [buttonId]);
  const play = (): void => {
    useAudition.setState({ buttonId });
    attempt(invoke('engine:audition', { cue: { soundId: name, plays, gain, pitch } }));
  };
  return (
    <IconButton
      icon={isPlaying ? Square : Play}
      label={`${isPlaying ? 'Stop' : 'Play'} ${name}`}
      className={className}
      onClick={isPlaying ? () => stop(buttonId) : play}
    />
  );
}
