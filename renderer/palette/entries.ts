import { COMMAND_LIST } from '#shared/ipc/commands.ts';
import type { ActionOffer, OutlineItem } from '#shared/pack/outline.ts';
import { fileNameOf, folderOf } from '#shared/pack/paths.ts';
import { openFile } from '../editor/tabs.ts';
import { startOutlineAction } from '../explorer/outline-actions.tsx';
import { useAnalysis } from '../session/analysis.ts';
import { isCommandAvailable, keysOf, runCommand } from '../session/commands.ts';
import { useSession } from '../session/session.ts';
import { meets } from '../shell/needs.ts';

export interface Entry {
  readonly title: string;
  /** Where it is. Searched too. */
  readonly place: string;
  readonly keys?: string | undefined;
  run(): void;
}

interface Visit {
  readonly formatId: string;
  readonly item: OutlineItem<ActionOffer>;
  readonly parents: readonly OutlineItem<ActionOffer>[];
}

function visitOutlines(): Visit[] {
  const visit = ({ formatId, item, parents }: Visit): Visit[] => [
    { formatId, item, parents },
    ...(item.children ?? []).flatMap((child) => visit({ formatId, item: child, parents: [...parents, item] })),
  ];
  return Object.entries(useAnalysis.getState().outlines).flatMap(([formatId, items]) =>
    items.flatMap((item) => visit({ formatId, item, parents: [] })),
  );
}

/** The items of the outline, then the files. */
export function placeEntries(): Entry[] {
  const items = visitOutlines().flatMap(({ item: { label, target }, parents }) => {
    const place = parents.map((parent) => parent.label).join(' › ');
    return target ? { title: label, place, run: () => openFile(target, target.jsonPath) } : [];
  });
  const files = useAnalysis.getState().files.map((file) => ({
    title: fileNameOf(file.path),
    place: [file.basePack, folderOf(file.path)].filter(Boolean).join(': '),
    run: () => openFile(file),
  }));
  return [...items, ...files];
}

/** The menus' commands, and what the outline's headings offer, such as adding a region. */
export function commandEntries(): Entry[] {
  const commands = COMMAND_LIST.filter(
    ([id, { needs }]) => isCommandAvailable(id) && meets(useAnalysis.getState(), needs),
  ).map(([id, { title, menu }]) => ({
    title,
    place: menu,
    keys: keysOf(id),
    run: () => runCommand(id),
  }));
  const headings = useSession.getState().workspace?.isReadOnly
    ? []
    : visitOutlines().filter(({ item }) => !item.target);
  const offers = headings.flatMap(({ formatId, item, parents }) => {
    const trail = [...parents, item];
    return (item.actions ?? []).map((offer) => ({
      title: offer.title,
      place: trail.map(({ label }) => label).join(' › '),
      run: () => startOutlineAction({ formatId, keys: trail.map(({ key }) => key), label: item.label, offer }),
    }));
  });
  return [...commands, ...offers];
}
