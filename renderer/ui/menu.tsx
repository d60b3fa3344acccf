import type { LucideIcon } from 'lucide-react';
import { ContextMenu as RadixContextMenu, DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { keepMovedFocus } from './focus.ts';
import styles from './overlay.module.css';

export interface MenuItem {
  readonly title: string;
  readonly icon?: LucideIcon;
  run(): void;
}

interface MenuProps {
  readonly items: readonly MenuItem[];
  readonly children: ReactElement;
}

function menuOf(Kind: typeof DropdownMenu | typeof RadixContextMenu, { items, children }: MenuProps): ReactNode {
  return (
    <Kind.Root modal={false}>
      <Kind.Trigger asChild disabled={items.length === 0}>
        {children}
      </Kind.Trigger>
      <Kind.Portal>
        <Kind.Content
          className={styles.menu}
          collisionPadding={8}
          onCloseAutoFocus={keepMovedFocus}
          onClick={(event) => event.stopPropagation()}
        >
          {items.map(({ title, icon: Icon, run }) => (
            <Kind.Item key={title} className={styles.menuItem} onSelect={() => run()}>
              {Icon && <Icon />}
              {title}
            </Kind.Item>
          ))}
        </Kind.Content>
      </Kind.Portal>
    </Kind.Root>
  );
}

/** Opens from the button that it wraps. */
export const Menu = (props: MenuProps): ReactNode => menuOf(DropdownMenu, props);

/** Opens on a right click or the menu key. */
export const ContextMenu = (props: MenuProps): ReactNode => menuOf(RadixContextMenu, props);
