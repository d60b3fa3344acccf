import { useState } from 'react';
import { messageOf } from '#shared/basics/input-error.ts';

/** For a dialog that stays open, with the cause, when what it asked for fails. */
export function useSubmission(work: () => Promise<unknown>): { submit(): void; isBusy: boolean; failure?: string } {
  const [state, setState] = useState<{ isBusy: boolean; failure?: string }>({ isBusy: false });
  const submit = (): void => {
    if (state.isBusy) return;
    setState({ isBusy: true });
    work().then(
      () => setState({ isBusy: false }),
      (error: unknown) => setState({ isBusy: false, failure: messageOf(error) }),
    );
  };
  return { submit, ...state };
}
