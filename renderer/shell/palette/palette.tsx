import { Command } from 'cmdk';
import { Dialog } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { COMMANDS, type CommandId } from '#shared/ipc/commands.ts';
import { closeDialog, showDialog } from '#renderer/ui/dialog.tsx';
import { keepMovedFocus } from '#renderer/ui/focus.ts';
import { bestMatches } from '#renderer/ui/matching.ts';
import overlay from '#renderer/ui/overlay.module.css';
import type { Actions } from '#renderer/state/session/hooks.ts';
import { actionEntries, commandEntries, placeEntries, type Entry } from './entries.ts';
import styles from './palette.module.css';

/** Typed first, it leaves only commands. */
const COMMAND_MARK = '>';
const MAX_SHOWN = 60;

function matching(entries: readonly Entry[], search: string): Entry[] {
  const byTitle = bestMatches(entries, search, (entry) => entry.title);
  const byPlace = bestMatches(entries, search, ({ title, place }) => `${place} ${title}`);
  const byPath = bestMatches(entries, search.replaceAll('\\', '/'), ({ path = '' }) => path);
  return [...new Set([...byTitle, ...byPlace, ...byPath])].slice(0, MAX_SHOWN);
}

interface PaletteProps {
  /** The command that opened it, which gives it its title. */
  readonly commandId: CommandId;
  readonly initialSearch?: string;
  /** Lists only these entries. */
  readonly only?: readonly Entry[];
}

function Palette({ commandId, initialSearch = '', only }: PaletteProps): ReactNode {
  const title = COMMANDS[commandId].title.replace('…', '');
  const [typed, setTyped] = useState(initialSearch);
  const [{ places, commands }] = useState(() => ({
    places: only ? [] : placeEntries(),
    commands: only ?? commandEntries(),
  }));
  const shown = typed.startsWith(COMMAND_MARK)
    ? matching(commands, typed.slice(1))
    : matching([...places, ...commands], typed);
  const choose = (entry: Entry): void => {
    // Close first, or Undo would apply to the text in the palette's box.
    flushSync(closeDialog);
    entry.run();
  };
  return (
    <Dialog.Root open onOpenChange={closeDialog}>
      <Dialog.Portal>
        <Dialog.Overlay className={overlay.scrim} />
        <Dialog.Content
          className={`${overlay.dialog} ${styles.palette}`}
          aria-describedby={undefined}
          // It would select the mark, and the first key would replace it.
          onOpenAutoFocus={(event) => event.preventDefault()}
          onCloseAutoFocus={keepMovedFocus}
        >
          <Dialog.Title hidden>{title}</Dialog.Title>
          <Command label={title} shouldFilter={false} loop>
            <Command.Input
              autoFocus
              className={overlay.search}
              value={typed}
              onValueChange={setTyped}
              placeholder={
                only
                  ? 'What do you want to do?'
                  : `An item, a file or a command. Start with ${COMMAND_MARK} for commands only.`
              }
            />
            <Command.List className={overlay.options}>
              {shown.map((entry, index) => (
                <Command.Item
                  key={index}
                  value={`${typed} ${index}`}
                  className={`${overlay.option} ${styles.entry}`}
                  onSelect={() => choose(entry)}
                >
                  <span>{entry.title}</span>
                  <small>{entry.place}</small>
                  {entry.keys && <kbd>{entry.keys}</kbd>}
                </Command.Item>
              ))}
            </Command.List>
            {shown.length === 0 && <p className={overlay.footnote}>No matches.</p>}
          </Command>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

export const PALETTE_COMMANDS: Actions = {
  'go-to-anything': () => showDialog(<Palette key="anything" commandId="go-to-anything" />),
  'command-palette': () =>
    showDialog(<Palette key="commands" commandId="command-palette" initialSearch={COMMAND_MARK} />),
  'outline-actions': () => showDialog(<Palette key="actions" commandId="outline-actions" only={actionEntries()} />),
};
