import { Check, CircleHelp, TrendingDown, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { trackOf } from '#shared/audio/voice-command.ts';
import { factorText, reasonText, standingOf, type Standing } from '#shared/format-kit/why/wording.ts';
import { formatById } from '#shared/formats/index.ts';
import type { SoundAddress } from '#shared/ipc/why.ts';
import { useLiveMarks } from '#renderer/state/scenario/live-marks.ts';
import { useSoundStates } from '#renderer/state/scenario/sound-states.ts';
import { askWhy, useAreMarksOn } from '#renderer/state/scenario/why-store.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { Tooltip } from '#renderer/ui/tooltip.tsx';
import styles from './marks.module.css';

const ICONS = { passes: Check, weakens: TrendingDown, fails: X };
const NAMES = { passes: 'holds', weakens: 'turns it down', fails: 'fails' };

export function StandingIcon({ standing }: { standing: Standing }): ReactNode {
  const Icon = ICONS[standing];
  return <Icon role="img" aria-hidden={false} aria-label={NAMES[standing]} className={styles[standing]} />;
}

/** How the condition in a form's row or card fares now. `id` is its `data-path`. */
export function RowMark({ id }: { id: string }): ReactNode {
  const mark = useLiveMarks(useShallow(({ byRow }) => byRow.get(id)));
  if (!mark) return null;
  const standing = standingOf(mark);
  const words = standing === 'weakens' ? factorText(mark.factor) : (mark.reading ?? NAMES[standing]);
  return (
    <Tooltip text={`Now: ${reasonText(mark)}.`}>
      <span className={styles.rowMark} data-standing={standing}>
        <StandingIcon standing={standing} />
        <span>{words}</span>
      </span>
    </Tooltip>
  );
}

function SoundDot({ formatId, soundId }: SoundAddress): ReactNode {
  const state = useSoundStates(useShallow((states) => states?.get(trackOf(formatId, soundId))));
  if (!state) return null;
  const isHeard = state.volume > 0;
  return (
    <span
      role="img"
      aria-label={isHeard ? 'plays here' : 'silent here'}
      title={state.summary}
      className={styles.dot}
      data-heard={isHeard || undefined}
    />
  );
}

/** Whether a sound plays in the current scenario, for beside its name. */
export function SoundMark(sound: SoundAddress): ReactNode {
  return useAreMarksOn() && <SoundDot {...sound} />;
}

interface WhyButtonProps {
  readonly sound: SoundAddress;
  readonly className?: string | undefined;
  readonly tabIndex?: number;
}

/** Nothing for a sound that has no conditions to explain. */
export function WhyButton({ sound, ...rest }: WhyButtonProps): ReactNode {
  if (!formatById(sound.formatId)?.live) return null;
  return <IconButton icon={CircleHelp} label={`Why ${sound.soundId}?`} onClick={() => askWhy(sound)} {...rest} />;
}
