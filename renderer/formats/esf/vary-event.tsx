import type { ReactNode } from 'react';
import { varyEventChange } from '#shared/formats/esf/new-files.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import { SOUND_EVENT } from '#shared/pack/symbols.ts';
import { applyChange } from '#renderer/state/documents/editing.ts';
import { useNames } from '#renderer/state/session/analysis.ts';
import { closeDialog, Dialog } from '#renderer/ui/dialog.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { PickerList } from '#renderer/ui/picker.tsx';
import { existsInPacks } from './variant-shares.tsx';

/** Works in any resource pack, also before it has its first file for the mod. */
export function VaryEventDialog(): ReactNode {
  const names = useNames();
  const events = (names[SOUND_EVENT] ?? []).map(withoutMinecraft);
  const isOfMob = (event: string): boolean => event.startsWith('entity.');
  const options = [...events.filter(isOfMob), ...events.filter((event) => !isOfMob(event))];
  const vary = async (event: string): Promise<void> => {
    await applyChange(varyEventChange(event, existsInPacks));
    closeDialog();
  };
  return (
    <Dialog
      title="Vary a sound event"
      description="Pick a sound, and give some mobs other voices for it. Players need the mod Entity Sound Features."
    >
      <PickerList label="Sound event" options={options} takesAnyText onPick={(event) => reportFailure(vary(event))} />
    </Dialog>
  );
}
