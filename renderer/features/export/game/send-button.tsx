import { Check, Gamepad2, RefreshCw, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { GameCopyState } from '#shared/ipc/game.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { Button } from '#renderer/ui/button.tsx';
import { useGameCopy } from './copy-state.ts';
import styles from './game.module.css';

function faceOf(copy: GameCopyState | undefined): [icon: LucideIcon, text: string] {
  if (!copy) return [Gamepad2, 'Send to game'];
  if (copy.isSending) return [RefreshCw, 'Sending…'];
  if (copy.trouble) return [TriangleAlert, 'Not sent'];
  return copy.keptPaths.length > 0 ? [TriangleAlert, 'Partly sent'] : [Check, 'Sent to game'];
}

export function SendButton(): ReactNode {
  const [icon, text] = faceOf(useGameCopy(({ copy }) => copy));
  return (
    <Button
      look="quiet"
      icon={icon}
      aria-label={text}
      className={styles.send}
      data-warns={icon === TriangleAlert || undefined}
      onClick={() => runCommand('send-to-game')}
    >
      <span>{text}</span>
    </Button>
  );
}
