import { Wrench } from 'lucide-react';
import { useRef, type ComponentProps, type MouseEvent, type ReactNode } from 'react';
import { Button } from '#renderer/ui/button.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';

interface FixButtonProps extends Omit<ComponentProps<typeof Button>, 'onClick'> {
  fix(): Promise<unknown>;
}

/** A double click fixes once. Its second half would repeat the fix, or land on the next one as the list moves up. */
export function FixButton({ fix, ...rest }: FixButtonProps): ReactNode {
  const isFixing = useRef(false);
  const run = ({ detail: clickCount }: MouseEvent): void => {
    if (clickCount > 1 || isFixing.current) return;
    isFixing.current = true;
    reportFailure(fix().finally(() => (isFixing.current = false)));
  };
  return <Button icon={Wrench} {...rest} onClick={run} />;
}
