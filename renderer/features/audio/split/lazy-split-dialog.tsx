import { lazy, Suspense, type ComponentProps, type ReactNode } from 'react';

const Loaded = lazy(() => import('./split-dialog.tsx'));

export function SplitDialog(props: ComponentProps<typeof Loaded>): ReactNode {
  return (
    <Suspense>
      <Loaded {...props} />
    </Suspense>
  );
}
