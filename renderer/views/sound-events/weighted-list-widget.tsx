import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { EntryReport, EventReport } from '#shared/sound-events/event-report.ts';
import { keyOf } from '#renderer/state/documents/store.ts';
import { useNames } from '#renderer/state/session/analysis.ts';
import { useFormatQuery } from '#renderer/state/session/engine-answers.ts';
import { Badge } from '#renderer/ui/feedback.tsx';
import fieldStyles from '../forms/fields/fields.module.css';
import { useForm } from '../forms/form-context.tsx';
import { entriesIn } from '../forms/model/entries.ts';
import { choicesIn, eventAt, type EditionSlotProps } from './edition.ts';
import { EventAudition, usePlacing } from './event-audition.tsx';
import styles from './event.module.css';
import { MergedResult } from './merged-result.tsx';
import { SoundList } from './sound-list.tsx';

function badgeOf({ choices: [choice] }: EntryReport): ReactNode {
  if (!choice?.isFound) return <Badge tone="warning">no file</Badge>;
  return choice.channels === 2 && <Badge>stereo</Badge>;
}

function noteOn({ status, replacedPacks }: EventReport): string | undefined {
  if (status === 'unknown') return 'The game does not load this event. See Problems for the cause.';
  if (status === 'cycle') return 'Its references form a loop, so the game cannot play it.';
  const silence = status === 'empty' ? 'It has no audio to play, so it is silent. ' : '';
  const replaced = replacedPacks.length > 0 ? `What ${replacedPacks.join(' and ')} had for it is replaced.` : '';
  return silence + replaced || undefined;
}

/** The sounds of an event, and the event as the game plays it. */
export function WeightedListWidget(props: EditionSlotProps): ReactNode {
  const { edition, slot } = props;
  const form = useForm();
  const audioFiles = useNames()[edition.audioKind] ?? [];
  const event = eventAt(props, form);
  const distance = usePlacing(({ distanceBlocks }) => distanceBlocks);
  // Asks the engine, because lower packs, missing files and references to other events all shift the odds.
  const report = useFormatQuery(edition.formatId, 'event', { event, distance });
  const merged = report?.entries ?? [];
  const inFile = merged.filter(({ address }) => keyOf(address) === keyOf(form.address));
  const loaded = inFile.length === entriesIn(slot.node).length ? inFile : [];
  const isMerged = inFile.length < merged.length || merged.some(({ isReference }) => isReference);
  const note = report && noteOn(report);
  return (
    <SoundList
      slot={slot}
      options={audioFiles}
      shares={merged.length > 1 ? loaded.map(({ share }) => share) : []}
      badges={loaded.map(badgeOf)}
      playsOf={(name, isReference, index) => edition.playsOf(form, name, isReference, loaded[index]?.choices[0])}
    >
      {note && <p className={clsx(styles.note, fieldStyles.inset)}>{note}</p>}
      {report?.status === 'ok' && isMerged && <MergedResult report={report} />}
      {report?.status === 'ok' && <EventAudition event={event} choices={choicesIn(report)} caveat={edition.caveat} />}
    </SoundList>
  );
}
