import { Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '#renderer/ui/button.tsx';
import { useAudition } from './audition.ts';

interface PlayButtonProps {
  /** What is heard, for the button's name. */
  readonly name: string;
  readonly plays: { readonly event: string } | { readonly file: string };
  readonly gain?: number;
  readonly pitch?: number;
  readonly className?: string | undefined;
}

export function PlayButton({ name, plays, gain = 1, pitch = 1, className }: PlayButtonProps): ReactNode {
  const { isPlaying, play, stop } = useAudition();
  return (
    <IconButton
      icon={isPlaying ? Square : Play}
      label={`${isPlaying ? 'Stop' : 'Play'} ${name}`}
      className={className}
      onClick={isPlaying ? stop : () => play({ soundId: name, plays, gain, pitch })}
    />
  );
}
