import clsx from 'clsx';
import { ChevronDown, Layers, PackageOpen, Redo2, Save, Search, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { countOf } from '#shared/basics/words.ts';
import { COMMANDS, type CommandId } from '#shared/ipc/commands.ts';
import type { FormatSummary } from '#shared/ipc/engine.ts';
import type { Workspace } from '#shared/ipc/workspace.ts';
import { GameVersionSelect, SendButton } from '#renderer/features/export/index.ts';
import { redo, undo } from '#renderer/state/documents/editing.ts';
import { useHistory } from '#renderer/state/documents/history.ts';
import { useUnsavedCount } from '#renderer/state/documents/store.ts';
import { openView } from '#renderer/state/navigation/tabs.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { keysOf, runCommand } from '#renderer/state/session/commands.ts';
import { useMeets, useUseful } from '#renderer/state/session/needs.ts';
import { Button, IconButton } from '#renderer/ui/button.tsx';
import { Logo } from '#renderer/ui/logo.tsx';
import { Menu } from '#renderer/ui/menu.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { VIEWS } from './features.ts';
import styles from './shell.module.css';

/** With more views than this, a small window needs their icons' room for the pack's name. */
const ROOMY_VIEW_COUNT = 3;

const PACK_COMMANDS: readonly CommandId[] = [
  'new-pack',
  'open-folder',
  'open-archive',
  'convert',
  'reveal-pack',
  'close-pack',
];

function EditButtons(): ReactNode {
  const lastDone = useHistory(({ undoable }) => undoable.at(-1)?.title);
  const lastUndone = useHistory(({ redoable }) => redoable.at(-1)?.title);
  const unsavedCount = useUnsavedCount();
  return (
    <>
      <IconButton
        icon={Undo2}
        label={lastDone ? `Undo: ${lastDone}` : 'Undo'}
        disabled={!lastDone}
        onClick={() => reportFailure(undo())}
      />
      <IconButton
        icon={Redo2}
        label={lastUndone ? `Redo: ${lastUndone}` : 'Redo'}
        disabled={!lastUndone}
        onClick={() => reportFailure(redo())}
      />
      <Button icon={Save} className={styles.save} disabled={unsavedCount === 0} onClick={() => runCommand('save-all')}>
        {unsavedCount === 0 ? 'Saved' : `Save ${countOf(unsavedCount, 'file')}`}
      </Button>
    </>
  );
}

const namesOf = (formats: readonly FormatSummary[]): string => formats.map(({ title }) => title).join(' · ');

/** Every mod's pack has plain sound events too, so that format is not named. */
function FormatNames(): ReactNode {
  const formats = useAnalysis((analysis) => analysis.formats);
  return (
    <span className={styles.formats} title={namesOf(formats)}>
      {namesOf(formats.filter(({ isPerformed }) => isPerformed)) || namesOf(formats)}
    </span>
  );
}

export function TopBar({ workspace }: { workspace: Workspace }): ReactNode {
  const hasGameVersion = useMeets('java-edition');
  const views = useUseful(VIEWS).filter((view) => view.isInTopBar);
  const baseCount = workspace.bases.length;
  return (
    <header className={styles.topBar} data-crowded={views.length > ROOMY_VIEW_COUNT || undefined}>
      <Menu items={PACK_COMMANDS.map((id) => ({ title: COMMANDS[id].title, run: () => runCommand(id) }))}>
        <Button look="quiet" className={styles.pack}>
          <Logo sizePixels={18} />
          <h1 title={workspace.name}>{workspace.name}</h1>
          <ChevronDown />
        </Button>
      </Menu>
      <FormatNames />
      <Button
        look="quiet"
        className={clsx(styles.view, styles.bases)}
        title="Base packs"
        icon={Layers}
        onClick={() => runCommand('base-packs')}
      >
        {baseCount === 0 ? 'Base packs' : countOf(baseCount, 'base pack')}
      </Button>
      {views.map(({ id, title, icon }) => (
        <Button key={id} look="quiet" className={styles.view} title={title} icon={icon} onClick={() => openView(id)}>
          {title}
        </Button>
      ))}
      <span className={styles.spacer} />
      <IconButton
        icon={Search}
        label={`Go to anything (${keysOf('go-to-anything')})`}
        onClick={() => runCommand('go-to-anything')}
      />
      <EditButtons />
      {hasGameVersion && <GameVersionSelect />}
      <SendButton />
      <Button look="primary" icon={PackageOpen} onClick={() => runCommand('export')}>
        Export
      </Button>
    </header>
  );
}
