import { FolderInput, ListMusic, SearchX } from 'lucide-react';
import { useEffect, useMemo, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { countOf } from '#shared/basics/words.ts';
import type { GameSounds } from '#shared/tools/game-sounds/listing.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { useEngineAnswer, watchPack } from '#renderer/state/session/engine-answers.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { ChooseFilesButton } from '#renderer/ui/choose-files-button.tsx';
import { Segmented, Switch } from '#renderer/ui/controls.tsx';
import { Banner, EmptyState } from '#renderer/ui/feedback.tsx';
import { Input } from '#renderer/ui/text-input.tsx';
import { claimDrops, RECORDING_EXTENSIONS } from '../audio/index.ts';
import styles from './browser.module.css';
import { landingIn, proposeMatches } from './drops.tsx';
import { GroupRail } from './group-rail.tsx';
import { Inspector } from './inspector.tsx';
import { canHear, useListening } from './listening.ts';
import { isChanged, rowsOf, shownRowsOf, type Row } from './rows.ts';
import { SoundList } from './sound-list.tsx';
import { choose, select, useBrowser } from './store.ts';

const listSounds = (): Promise<GameSounds> => invoke('engine:game-sounds');

function Toolbar({ rows, onEnterList }: { rows: readonly Row[]; onEnterList(): void }): ReactNode {
  const { search, isChangedOnly } = useBrowser();
  const isReadOnly = useSession(({ workspace }) => workspace?.isReadOnly);
  const handleKey = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
    event.preventDefault();
    onEnterList();
  };
  const filters = [
    { value: 'all', label: 'All' },
    { value: 'changed', label: `Changed by me (${rows.filter(isChanged).length})` },
  ];
  return (
    <div className={styles.toolbar}>
      <Input
        type="search"
        aria-label="Search the game's sounds"
        placeholder={
          rows.some(({ caption }) => caption) ? 'Search by name or caption' : 'Search: creeper hiss, rain, door open…'
        }
        value={search}
        onChange={({ target }) => choose({ search: target.value, group: undefined, subject: undefined })}
        onKeyDown={handleKey}
      />
      <Segmented
        label="Show"
        value={isChangedOnly ? 'changed' : 'all'}
        options={filters}
        onChange={(value) =>
          choose({
            isChangedOnly: value === 'changed',
            ...(value === 'changed' && { search: '', group: undefined, subject: undefined }),
          })
        }
      />
      {!isReadOnly && (
        <ChooseFilesButton
          icon={FolderInput}
          accept={RECORDING_EXTENSIONS}
          multiple
          onChoose={(files) => files.length > 0 && proposeMatches(files, rows)}
        >
          Match files…
        </ChooseFilesButton>
      )}
    </div>
  );
}

function Browser({ title, sounds }: GameSounds): ReactNode {
  const { search, group, subject, isChangedOnly, matchesLoudness, selectedIds } = useBrowser();
  const rows = useMemo(() => rowsOf(sounds), [sounds]);
  const listed = useMemo(() => (isChangedOnly ? rows.filter(isChanged) : rows), [rows, isChangedOnly]);
  const { items: shown, isPartial } = useMemo(
    () => shownRowsOf(listed, { search, group, subject }),
    [listed, search, group, subject],
  );
  const selection = useMemo(() => rows.filter(({ id }) => selectedIds.has(id)), [rows, selectedIds]);
  const hasOriginals = useMemo(() => rows.some((row) => canHear(row, 'original')), [rows]);
  const listening = useListening();
  const element = useRef<HTMLElement>(null);
  useEffect(
    () =>
      claimDrops((target) =>
        element.current?.contains(target) ? landingIn(element.current, target, rows, selection) : undefined,
      ),
    [rows, selection],
  );
  const enterList = (): void => {
    select(shown.slice(0, 1).map(({ id }) => id));
    element.current?.querySelector<HTMLElement>('[role="grid"]')?.focus();
  };
  return (
    <section
      ref={element}
      aria-label="Game sounds"
      className={styles.browser}
      data-has-originals={hasOriginals || undefined}
    >
      <div className={styles.finder}>
        <Toolbar rows={rows} onEnterList={enterList} />
        <GroupRail rows={listed} group={group} subject={subject} />
        <div className={styles.list}>
          {isPartial && <Banner severity="info">No sound has all of these words. These have the most.</Banner>}
          {shown.length > 0 && <SoundList rows={shown} selection={selection} listening={listening} />}
          {listed.length === 0 && (
            <EmptyState icon={ListMusic} title="You have changed nothing yet">
              Show all sounds, and drop a recording on one.
            </EmptyState>
          )}
          {listed.length > 0 && shown.length === 0 && (
            <EmptyState icon={SearchX} title="No sound matches">
              Try the name of a mob, a block or an item.
            </EmptyState>
          )}
        </div>
        <div className={styles.totals}>
          <span>
            {title}: {countOf(rows.length, 'sound')}
          </span>
          {hasOriginals && (
            <label>
              Compare at equal loudness
              <Switch
                label="Compare at equal loudness"
                value={matchesLoudness}
                onChange={(value) => choose({ matchesLoudness: value })}
              />
            </label>
          )}
        </div>
      </div>
      <Inspector selection={selection} all={rows} listening={listening} />
    </section>
  );
}

export default function GameSoundsView(): ReactNode {
  const listing = useEngineAnswer(listSounds, watchPack);
  return listing ? <Browser {...listing} /> : <EmptyState icon={ListMusic} title="Listing the game's sounds…" />;
}
