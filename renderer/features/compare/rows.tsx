import { Play } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { sentenceCase, shortList } from '#shared/basics/words.ts';
import type { EventDifference } from '#shared/tools/compare/events.ts';
import type { SoundDifference } from '#shared/tools/compare/sounds.ts';
import { biomesInWords, volumesInWords } from '#shared/tools/compare/wording.ts';
import { openFile } from '#renderer/state/navigation/tabs.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Badge } from '#renderer/ui/feedback.tsx';
import { useAudition } from '#renderer/views/forms/blocks/audition.ts';
import { openSound } from '#renderer/state/navigation/open-sound.ts';
import styles from './compare.module.css';
import { hearAt, hearSide, type Side } from './store.ts';

const TONES = { starts: 'accent', added: 'accent', stops: 'warning', removed: 'warning' } as const;
const MOST_BIOMES_NAMED = 5;
const MOST_DETAILS_LISTED = 4;

function Kind({ change }: { change: string }): ReactNode {
  const tones: Partial<Record<string, 'accent' | 'warning'>> = TONES;
  return (
    <span>
      <Badge tone={tones[change]}>{sentenceCase(change)}</Badge>
    </span>
  );
}

function Details({ details }: { details: readonly string[] }): ReactNode {
  return details.length > 0 && <small>{shortList(details, MOST_DETAILS_LISTED).join('; ')}</small>;
}

/** With a biome, the row is about the place in that biome. */
export function SoundRow({
  difference,
  biome,
}: {
  difference: SoundDifference;
  biome?: string | undefined;
}): ReactNode {
  const { format, sound, change, reason } = difference;
  const shown = (biome === undefined ? undefined : difference.byBiome[biome]) ?? difference;
  const biomes = difference.biomes.length > 1 && biomesInWords(difference, MOST_BIOMES_NAMED);
  return (
    <li className={styles.row} data-sound={sound}>
      <Kind change={change} />
      <div>
        <p>
          <button type="button" onClick={() => openSound({ formatId: format, soundId: sound })}>
            {sound}
          </button>
          <span>{volumesInWords(shown)}</span>
        </p>
        <small title={shown === difference ? reason : undefined}>{shown.place}</small>
        {biomes && <small title={difference.biomes.join(', ')}>In {biomes}</small>}
        <Details details={shown.details} />
      </div>
      <Button icon={Play} aria-label={`Hear where ${sound} ${change}`} onClick={() => hearAt(shown.scenario)}>
        Hear
      </Button>
    </li>
  );
}

export function EventRow({ difference: { event, change, details } }: { difference: EventDifference }): ReactNode {
  const audition = useAudition();
  const buttonFor = (side: Side): ReactNode => {
    const play = (): void => {
      hearSide(side);
      audition.play({ soundId: event, plays: { event }, gain: 1, pitch: 1 });
    };
    return (
      <Button icon={Play} aria-label={`Hear ${event} ${side}`} onClick={play}>
        {sentenceCase(side)}
      </Button>
    );
  };
  return (
    <li className={styles.row}>
      <Kind change={change} />
      <div>
        <p>{event}</p>
        <Details details={details} />
      </div>
      {change !== 'added' && buttonFor('before')}
      {change !== 'removed' && buttonFor('after')}
    </li>
  );
}

export function FileRow({ path, change }: { path: string; change: string }): ReactNode {
  return (
    <li className={styles.row}>
      <Kind change={change} />
      <div>
        {change === 'removed' ? (
          path
        ) : (
          <button type="button" onClick={() => openFile({ path })}>
            {path}
          </button>
        )}
      </div>
    </li>
  );
}

interface PartProps {
  readonly title: string;
  readonly className?: string;
  /** How many are shown at first, and how many more with each click. */
  readonly step?: number;
  readonly children: readonly ReactNode[];
}

/** A titled list, which is absent when empty. */
export function Part({ title, className, step = 100, children }: PartProps): ReactNode {
  const [limit, setLimit] = useState(step);
  if (children.length === 0) return null;
  return (
    <section className={styles.part}>
      <h3>
        {title} <span>{children.length.toLocaleString('en')}</span>
      </h3>
      <ul aria-label={title} className={className}>
        {children.slice(0, limit)}
      </ul>
      {children.length > limit && (
        <Button look="quiet" onClick={() => setLimit(limit + Math.max(step, 200))}>
          {(children.length - limit).toLocaleString('en')} more
        </Button>
      )}
    </section>
  );
}
