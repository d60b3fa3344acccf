import { useLayoutEffect, useRef } from 'react';
import type { JsonNode } from '#shared/text/json/tree.ts';
import { openFile } from '#renderer/state/navigation/tabs.ts';
import type { DocumentViewProps } from '#renderer/state/navigation/view-props.ts';
import { renamedPath } from './model/renamed-path.ts';

/** Keeps the form on its item through a rename, and through the Undo of one. */
export function useFollowingRenames(
  { document: { path, basePack }, jsonPath }: DocumentViewProps,
  root: JsonNode | undefined,
): void {
  const before = useRef(root);
  useLayoutEffect(() => {
    const followed = renamedPath(before.current, root, jsonPath);
    before.current = root;
    if (followed) openFile({ path, basePack }, followed);
  }, [root, jsonPath, path, basePack]);
}
