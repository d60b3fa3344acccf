import { FolderSearch, Gamepad2, Puzzle } from 'lucide-react';
import type { ReactNode } from 'react';
import { countOf } from '#shared/basics/words.ts';
import type { GameFinds } from '#shared/ipc/game.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { Button } from '#renderer/ui/button.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { PickerPopover } from '#renderer/ui/picker.tsx';
import { useGameFinds } from './finds.ts';
import styles from './game.module.css';

const link = (path: string): void => reportFailure(invoke('game:link', { path }));

function summaryOf(finds: GameFinds | undefined): string {
  if (!finds) return 'Looking for launchers…';
  const { games, mods } = finds;
  if (games.length + mods.length === 0) return 'No launcher was found in the usual places. Choose its folder.';
  return `Found the sounds of ${countOf(games.length, 'game version')}, and ${countOf(mods.length, 'mod')}. They are read in place.`;
}

/** Offers what is installed on this computer as base packs. */
export function GameLinks({ linkedPaths }: { linkedPaths: readonly string[] }): ReactNode {
  const { finds, addFolder } = useGameFinds();
  const isFree = ({ path }: { path: string }): boolean => !linkedPaths.includes(path);
  const games = (finds?.games ?? []).filter(isFree).map(({ path, name, place, versions }) => ({
    value: path,
    label: name,
    group: place,
    ...(versions.length > 1 && { help: `Also for ${versions.slice(1).join(', ')}` }),
  }));
  const mods = (finds?.mods ?? [])
    .filter(isFree)
    .map(({ path, name, place }) => ({ value: path, label: name, help: place }));
  return (
    <section aria-label="From your game" className={styles.section}>
      <h3>From your game</h3>
      <p role="status">{summaryOf(finds)}</p>
      <div className={styles.buttons}>
        <PickerPopover label="Installed game" options={games} onPick={link}>
          <Button icon={Gamepad2} disabled={games.length === 0}>
            Link the game's sounds…
          </Button>
        </PickerPopover>
        <PickerPopover label="Installed mod" options={mods} onPick={link}>
          <Button icon={Puzzle} disabled={mods.length === 0}>
            Link a mod…
          </Button>
        </PickerPopover>
        <Button look="quiet" icon={FolderSearch} onClick={addFolder}>
          Look in a folder…
        </Button>
      </div>
    </section>
  );
}
