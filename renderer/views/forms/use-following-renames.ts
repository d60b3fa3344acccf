import { useLayoutEffect, useRef } from 'react';
import { renamedPath } from './model/renamed-path.ts';
import type { FormFile } from './use-form-file.ts';

/** Keeps the form on its item through a rename, and through the Undo of one. */
export function useFollowingRenames({ json: { root }, page, open }: FormFile): void {
  const before = useRef(root);
  useLayoutEffect(() => {
    const followed = renamedPath(before.current, root, page);
    before.current = root;
    if (followed) open(followed);
  }, [root, page, open]);
}
