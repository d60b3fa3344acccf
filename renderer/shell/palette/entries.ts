import { COMMAND_LIST } from '#shared/ipc/commands.ts';
import { fileNameOf, folderOf } from '#shared/pack/paths.ts';
import { outlineMenu } from '#renderer/features/explorer/index.ts';
import { itemsIn, keysTo, type PlacedItem } from '#renderer/state/navigation/outline-items.ts';
import { shownPlaceIn, standsFor } from '#renderer/state/navigation/shown-node.ts';
import { openFile, useTabs } from '#renderer/state/navigation/tabs.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { isCommandAvailable, keysOf, runCommand } from '#renderer/state/session/commands.ts';

export interface Entry {
  readonly title: string;
  /** Where it is. Searched too. */
  readonly place: string;
  /** Of its file. Searched too, so that `regions/forest` finds it. */
  readonly path?: string;
  readonly keys?: string | undefined;
  run(): void;
}

const outlineItems = (): PlacedItem[] => itemsIn(useAnalysis.getState().outlines);
const trailOf = (items: PlacedItem['parents']): string => items.map(({ label }) => label).join(' › ');

/** The items of the outline, then the files. */
export function placeEntries(): Entry[] {
  const items = outlineItems().flatMap(({ item: { label, target }, parents }) =>
    target
      ? {
          title: label,
          place: trailOf(parents),
          path: target.jsonPath?.length ? '' : target.path,
          run: () => openFile(target, target.jsonPath),
        }
      : [],
  );
  const files = useAnalysis.getState().files.map((file) => ({
    title: fileNameOf(file.path),
    place: [file.basePack, folderOf(file.path)].filter(Boolean).join(': '),
    path: file.path,
    run: () => openFile(file),
  }));
  return [...items, ...files];
}

/** What can be done to the open item, then what the outline's headings offer, such as adding a region. */
export function actionEntries(): Entry[] {
  const shownPlace = shownPlaceIn(useTabs.getState());
  const open = outlineItems().filter(({ item }) => standsFor(item, shownPlace));
  return [...open, ...outlineItems().filter(({ item }) => !item.target)].flatMap((placed) => {
    const { formatId, item, parents } = placed;
    const place = trailOf([...parents, item]);
    return outlineMenu(formatId, keysTo(placed), item).map(({ title, run }) => ({ title, place, run }));
  });
}

/** The menus' commands, then the outline's. */
export function commandEntries(): Entry[] {
  const commands = COMMAND_LIST.filter(([id]) => isCommandAvailable(id)).map(([id, { title, menu }]) => ({
    title,
    place: menu,
    keys: keysOf(id),
    run: () => runCommand(id),
  }));
  return [...commands, ...actionEntries()];
}
