import { useEffect, useState } from 'react';
import { messageOf } from '#shared/basics/input-error.ts';
import type { Baseline } from '#shared/ipc/compare.ts';
import type { PackComparison } from '#shared/tools/compare/compare.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { invoke } from '#renderer/state/session/bridge.ts';

/** Typing changes the pack many times a second, and only its last state is worth comparing. */
const QUIET_MS = 250;

interface Answer {
  readonly subject: string;
  readonly revision: number;
  readonly comparison?: PackComparison;
  readonly failure?: string;
}

export interface Comparing extends Pick<Answer, 'comparison' | 'failure'> {
  readonly isBusy: boolean;
}

/** Follows the pack. The last result for the same baseline stays while the next is worked out. */
export function useComparison(baseline: Baseline, otherCount: number, isStopped: boolean): Comparing {
  const revision = useAnalysis((analysis) => analysis.revision);
  const [answer, setAnswer] = useState<Answer>();
  const subject = baseline === 'other' ? `other ${otherCount}` : baseline;
  useEffect(() => {
    if (isStopped) return undefined;
    let isWanted = true;
    const show = (outcome: Partial<Answer>): void => void (isWanted && setAnswer({ subject, revision, ...outcome }));
    const timer = setTimeout(() => {
      invoke('compare:run', { baseline }).then(
        (comparison) => comparison && show({ comparison }),
        (error: unknown) => show({ failure: messageOf(error) }),
      );
    }, QUIET_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
      // The pack may have been closed, and then there is nothing to cancel.
      invoke('compare:cancel').catch(() => undefined);
    };
  }, [baseline, subject, revision, isStopped]);
  const shown = answer?.subject === subject ? answer : undefined;
  return { ...shown, isBusy: !isStopped && shown?.revision !== revision };
}
