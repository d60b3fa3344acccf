import { useEffect, useState } from 'react';
import type { GameFinds } from '#shared/ipc/game.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { reportFailure } from '#renderer/ui/notices.ts';

/** What the launchers hold now, undefined while they are searched. `addFolder` asks for one more to search. */
export function useGameFinds(): { finds: GameFinds | undefined; addFolder(): void } {
  const [finds, setFinds] = useState<GameFinds>();
  useEffect(() => reportFailure(invoke('game:find').then(setFinds)), []);
  const addFolder = async (): Promise<void> => {
    await invoke('game:add-folder');
    setFinds(await invoke('game:find'));
  };
  return { finds, addFolder: () => reportFailure(addFolder()) };
}
