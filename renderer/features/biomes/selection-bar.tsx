import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { BiomeRequest } from '#shared/tools/biomes/assign.ts';
import type { BiomeRow, BiomeTable } from '#shared/tools/biomes/row.ts';
import { Button, IconButton } from '#renderer/ui/button.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { PickerPopover } from '#renderer/ui/picker.tsx';
import { assign } from './actions.ts';
import styles from './biomes.module.css';
import { PlacePicker } from './place-picker.tsx';
import { useBiomeView } from './store.ts';

function Assignments({
  rows,
  regionIds,
  selected,
}: {
  rows: readonly BiomeRow[];
  regionIds: readonly string[];
  selected: readonly BiomeRow[];
}): ReactNode {
  const run = (kind: BiomeRequest['kind']) => (target: string) =>
    reportFailure(assign([{ kind, biomeIds: selected.map(({ id }) => id), target }]), 'assign');
  const models = rows
    .filter((row) => !selected.includes(row))
    .map(({ id, regions }) => ({ value: id, label: withoutMinecraft(id), help: regions.join(', ') || 'silent' }));
  const present = [...new Set(selected.flatMap(({ regions, idleRegions }) => [...regions, ...idleRegions]))].sort();
  return (
    <>
      <PickerPopover label="Biome to sound like" options={models} onPick={run('like')}>
        <Button look="primary">Sound like…</Button>
      </PickerPopover>
      <PickerPopover label="Region to add to" options={regionIds} onPick={run('add')}>
        <Button>Add to region…</Button>
      </PickerPopover>
      <PickerPopover label="Region to remove from" options={present} onPick={run('remove')}>
        <Button disabled={present.length === 0}>Remove from region…</Button>
      </PickerPopover>
    </>
  );
}

export function SelectionBar({
  table: { rows, listingRegionIds },
  selected,
}: {
  table: BiomeTable;
  selected: readonly BiomeRow[];
}): ReactNode {
  return (
    <div role="group" aria-label="Selected biomes" className={styles.footer}>
      <IconButton icon={X} label="Select none" onClick={() => useBiomeView.setState({ selectedIds: new Set() })} />
      <strong>{selected.length} selected</strong>
      {listingRegionIds && <Assignments rows={rows} regionIds={listingRegionIds} selected={selected} />}
      <PlacePicker biomeIds={selected.map(({ id }) => id)}>
        <Button look="quiet">Typical place…</Button>
      </PlacePicker>
    </div>
  );
}
