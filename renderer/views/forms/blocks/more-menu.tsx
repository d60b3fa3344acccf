import { Ellipsis } from 'lucide-react';
import { memo, useCallback, useLayoutEffect, useRef, type ReactNode } from 'react';
import { IconButton } from '#renderer/ui/button.tsx';
import { Menu, type MenuItem } from '#renderer/ui/menu.tsx';

interface MoreMenuProps {
  readonly label: string;
  readonly items: readonly MenuItem[];
}

const wordsOf = ({ label, items }: MoreMenuProps): string => [label, ...items.map(({ title }) => title)].join('\n');

/** A page of cards has dozens of menus, and every step of a drag would render them all again. */
const SteadyMenu = memo(
  ({ label, items, runAt }: MoreMenuProps & { readonly runAt: (index: number) => void }): ReactNode => (
    <Menu items={items.map((item, index) => ({ ...item, run: () => runAt(index) }))}>
      <IconButton icon={Ellipsis} label={`Actions for ${label}`} />
    </Menu>
  ),
  (before, after) => wordsOf(before) === wordsOf(after),
);

export function MoreMenu({ label, items }: MoreMenuProps): ReactNode {
  const latest = useRef(items);
  useLayoutEffect(() => {
    latest.current = items;
  });
  const runAt = useCallback((index: number) => latest.current[index]?.run(), []);
  return items.length > 0 && <SteadyMenu label={label} items={items} runAt={runAt} />;
}
