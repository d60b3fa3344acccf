import { FilePlus, Folder, Layers } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { byName } from '#shared/basics/words.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import { keyOf } from '#renderer/state/documents/store.ts';
import type { TreeNode } from '#renderer/state/navigation/tree-rows.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { iconOfFile } from '#renderer/ui/icons.ts';
import { askForNewFile, fileMenu, folderMenu } from './file-actions.tsx';
import { Tree } from './tree.tsx';

/** The nodes for `files`, all of which lie under `prefix` in one pack. */
function nodesUnder(prefix: string, files: readonly FileAddress[]): TreeNode[] {
  const folders = new Map<string, FileAddress[]>();
  const leaves: TreeNode[] = [];
  for (const { path, basePack } of files) {
    const [name = '', deeper] = path.slice(prefix.length).split('/', 2);
    const target = { path, basePack };
    if (deeper === undefined) {
      const menu = (): ReturnType<TreeNode['menu']> => fileMenu(target);
      leaves.push({ id: keyOf(target), label: name, icon: iconOfFile(path), target, startsOpen: false, menu });
    } else if (!folders.get(name)?.push(target)) folders.set(name, [target]);
  }
  const branches = [...folders].map(([name, inside]): TreeNode => {
    const folder = { path: `${prefix}${name}/`, basePack: inside[0]?.basePack };
    return {
      id: keyOf(folder),
      label: name,
      icon: Folder,
      children: nodesUnder(folder.path, inside),
      startsOpen: folder.basePack === undefined && (folder.path === 'assets/' || (prefix !== '' && folders.size === 1)),
      menu: () => folderMenu(folder, inside),
    };
  });
  return [branches, leaves].flatMap((nodes) => nodes.sort((a, b) => byName(a.label, b.label)));
}

function nodesOf(files: readonly FileAddress[]): TreeNode[] {
  const nodesIn = (pack: string | undefined): TreeNode[] =>
    nodesUnder(
      '',
      files.filter(({ basePack }) => basePack === pack),
    );
  const bases = [...new Set(files.flatMap(({ basePack }) => basePack ?? []))].map((name) => ({
    id: keyOf({ path: '', basePack: name }),
    label: name,
    icon: Layers,
    children: nodesIn(name),
    startsOpen: false,
    menu: () => [],
  }));
  return [...nodesIn(undefined), ...bases];
}

export function FilesPanel(): ReactNode {
  const files = useAnalysis((analysis) => analysis.files);
  const isReadOnly = useSession(({ workspace }) => workspace?.isReadOnly);
  const nodes = useMemo(() => nodesOf(files), [files]);
  const add = <IconButton icon={FilePlus} label="New file" disabled={isReadOnly} onClick={() => askForNewFile('')} />;
  return <Tree label="Files" nodes={nodes} tools={add} />;
}
