import { FileAudio, ListPlus, MousePointerClick, RotateCcw, Scissors, SlidersHorizontal, VolumeX } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { countOf, someOf } from '#shared/basics/words.ts';
import { sharingFilesWith } from '#shared/tools/game-sounds/listing.ts';
import { openFile } from '#renderer/state/navigation/tabs.ts';
import { runCommand } from '#renderer/state/session/commands.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { Button } from '#renderer/ui/button.tsx';
import { ChooseFilesButton } from '#renderer/ui/choose-files-button.tsx';
import { EmptyState } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { RECORDING_EXTENSIONS } from '../audio/index.ts';
import { giveTakes, mute, restore, shareTakes, splitAndReplace } from './actions.tsx';
import styles from './inspector.module.css';
import type { Listening } from './listening.ts';
import { isChanged, type Row } from './rows.ts';
import { StateBadge } from './sound-row.tsx';
import { choose, select } from './store.ts';
import { TakeList } from './take-list.tsx';
import { VolumeControl } from './volume-control.tsx';

const MAX_NAMED = 12;

function Actions({ rows }: { rows: readonly Row[] }): ReactNode {
  const choosing = (kind: 'replace' | 'add'): ComponentProps<typeof ChooseFilesButton> => ({
    accept: RECORDING_EXTENSIONS,
    multiple: true,
    onChoose: (files: File[]): void => reportFailure(giveTakes(kind, [{ rows, files }])),
  });
  const adjustable = rows.filter(({ canSetVolume }) => canSetVolume);
  const canAdd = rows.every((row) => row.canAdd);
  return (
    <section aria-label="Actions">
      <div className={styles.actions}>
        <ChooseFilesButton look="primary" icon={FileAudio} {...choosing('replace')}>
          Replace…
        </ChooseFilesButton>
        <ChooseFilesButton
          icon={ListPlus}
          disabled={!canAdd}
          title={canAdd ? undefined : "Needs the game's resource pack as a base pack, or its own sounds would be lost."}
          {...choosing('add')}
        >
          Add takes…
        </ChooseFilesButton>
        <Button
          icon={VolumeX}
          disabled={rows.every(({ state }) => state === 'muted')}
          onClick={() => reportFailure(mute(rows))}
        >
          Mute
        </Button>
        <Button icon={RotateCcw} disabled={!rows.some(isChanged)} onClick={() => reportFailure(restore(rows))}>
          Restore
        </Button>
        <ChooseFilesButton
          icon={Scissors}
          accept={RECORDING_EXTENSIONS}
          onChoose={([file]) => file && splitAndReplace(rows, file)}
        >
          Split a recording…
        </ChooseFilesButton>
      </div>
      {adjustable.length > 0 && <VolumeControl key={adjustable.map(({ id }) => id).join()} rows={adjustable} />}
    </section>
  );
}

function Sharing({ row, all, isReadOnly }: { row: Row; all: readonly Row[]; isReadOnly: boolean }): ReactNode {
  const others = sharingFilesWith(row, all);
  const unchanged = others.filter((other) => !isChanged(other));
  const hasTakesToShare = row.state === 'replaced' && row.definition && !isReadOnly;
  const show = ({ id, group, subject }: Row): void => {
    choose({ search: '', isChangedOnly: false, group, subject });
    select([id]);
  };
  if (others.length === 0) return null;
  return (
    <section aria-label="Same original files">
      <h3>Same original files</h3>
      <ul className={styles.others}>
        {others.slice(0, MAX_NAMED).map((other) => (
          <li key={other.id}>
            <button type="button" className={styles.link} onClick={() => show(other)}>
              {other.title}
            </button>
            {isChanged(other) && <StateBadge row={other} />}
          </li>
        ))}
        {others.length > MAX_NAMED && <li className={styles.note}>And {others.length - MAX_NAMED} more</li>}
      </ul>
      {hasTakesToShare && unchanged.length > 0 ? (
        <Button onClick={() => reportFailure(shareTakes(row, unchanged))}>
          Replace {unchanged.length === 1 ? 'it' : `these ${unchanged.length}`} too
        </Button>
      ) : (
        <Button look="quiet" onClick={() => select([row, ...others].map(({ id }) => id))}>
          Select all {others.length + 1}
        </Button>
      )}
    </section>
  );
}

function Originals({ row, listening }: { row: Row; listening: Listening }): ReactNode {
  const { originals } = row;
  const isLinked = originals?.every(({ source }) => source !== 'game');
  return (
    <section aria-label="The original">
      <h3>The original</h3>
      {originals?.length === 0 && <p className={styles.note}>The game plays nothing here, but a pack can.</p>}
      {!isLinked && (
        <p className={styles.note}>
          <button type="button" className={styles.inlineLink} onClick={() => runCommand('base-packs')}>
            {originals ? 'Link the game' : "Link the game's resource pack"}
          </button>{' '}
          to hear it and to match its loudness.
        </p>
      )}
      <TakeList row={row} side="original" listening={listening} />
    </section>
  );
}

interface InspectorProps {
  readonly selection: readonly Row[];
  readonly all: readonly Row[];
  readonly listening: Listening;
}

function Selected({ selection, all, listening }: InspectorProps): ReactNode {
  const isReadOnly = useSession(({ workspace }) => workspace?.isReadOnly ?? false);
  const row = selection.length === 1 ? selection[0] : undefined;
  const definition = row?.definition;
  return (
    <>
      <header>
        <h2>
          {row?.title ?? countOf(selection.length, 'sound')} {row && <StateBadge row={row} />}
        </h2>
        {row && <code>{row.name}</code>}
        {row?.caption && <q>{row.caption}</q>}
        <p className={styles.note}>
          {!row &&
            someOf(
              selection.map(({ title }) => title),
              MAX_NAMED,
            )}
          {row &&
            (row.isPositional ? 'Plays at a position, so takes become mono.' : 'Heard everywhere, so stereo is kept.')}
        </p>
      </header>
      {!isReadOnly && <Actions rows={selection} />}
      {row && (row.takes.length > 0 || definition) && (
        <section aria-label="Mine">
          <h3>
            Mine
            {definition && (
              <Button
                look="quiet"
                icon={SlidersHorizontal}
                onClick={() => openFile({ path: definition.path }, definition.jsonPath)}
              >
                All settings
              </Button>
            )}
          </h3>
          {row.state === 'muted' && <p className={styles.note}>Nothing plays.</p>}
          <TakeList row={row} side="mine" listening={listening} />
        </section>
      )}
      {row && <Sharing row={row} all={all} isReadOnly={isReadOnly} />}
      {row && <Originals row={row} listening={listening} />}
    </>
  );
}

export function Inspector(props: InspectorProps): ReactNode {
  return (
    <section
      aria-label="Selected sounds"
      className={styles.inspector}
      data-takes-drops={props.selection.length > 0 || undefined}
    >
      {props.selection.length > 0 ? (
        <Selected {...props} />
      ) : (
        <EmptyState icon={MousePointerClick} title="Drop a recording on a sound">
          The game will play it instead. Or pick a sound to mute it, add takes or set its volume.
        </EmptyState>
      )}
    </section>
  );
}
