import { varyEventChange } from '#shared/formats/esf/new-files.ts';
import { withoutMinecraft } from '#shared/formats/sounds/ids.ts';
import { SOUND_EVENT } from '#shared/pack/symbols.ts';
import { MOB_SOUND } from '#shared/world/mob-sounds.ts';
import type { ReactNode } from 'react';
import { applyChange } from '../../documents/editing.ts';
import { useNames } from '../../session/analysis.ts';
import { closeDialog, Dialog } from '../../ui/dialog.tsx';
import { attempt } from '../../ui/notices.ts';
import { PickerList } from '../../ui/picker.tsx';
import { existsInPacks } from './variant-shares.tsx';

/** Works in any resource pack, also before it has its first file for the mod. */
export function VaryEventDialog(): ReactNode {
  const names = useNames();
  const options = [...new Set([...(names[MOB_SOUND] ?? []), ...(names[SOUND_EVENT] ?? []).map(withoutMinecraft)])];
  const vary = async (event: string): Promise<void> => {
    await applyChange(varyEventChange(event, existsInPacks));
    closeDialog();
  };
  return (
    <Dialog
      title="Vary a sound event"
      description="Pick a sound, and give some mobs other voices for it. Players need the mod Entity Sound Features."
    >
      <PickerList label="Sound event" options={options} takesAnyText onPick={(event) => attempt(vary(event))} />
    </Dialog>
  );
}
