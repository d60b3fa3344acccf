import type { ReactNode } from 'react';
import type { AudioListing } from '#shared/audio/library.ts';
import { gamePathOf } from '#shared/pack/outline-actions.ts';
import { overrideFile } from '#renderer/state/documents/patching.ts';
import { isReadOnly } from '#renderer/state/documents/store.ts';
import { openFile } from '#renderer/state/navigation/tabs.ts';
import { hasOwnFile, useAnalysis } from '#renderer/state/session/analysis.ts';
import { Button } from '#renderer/ui/button.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { FixButton } from '#renderer/views/fix-button.tsx';
import type { LoopDefect } from '../loop-defects.ts';
import { applyAudioFix, reworkFile } from '../rework.ts';

/** What is wrong with the file, each with its fix. */
export function FileNotes({
  listing,
  loopDefect,
}: {
  listing: AudioListing;
  loopDefect?: LoopDefect | undefined;
}): ReactNode {
  const { path, basePack } = listing;
  const all = useAnalysis((analysis) => analysis.problems);
  const problems =
    basePack === undefined ? all.filter(({ file, audioFix }) => file === path || audioFix?.path === path) : [];
  const fixButton = (title: string, run: () => Promise<unknown>): ReactNode =>
    !isReadOnly(listing) && <FixButton fix={run}>{title}</FixButton>;
  const isOverridden = useAnalysis((analysis) => hasOwnFile(gamePathOf(path), analysis));
  const override = isOverridden ? (
    <Button onClick={() => openFile({ path: gamePathOf(path) })}>Open your copy</Button>
  ) : (
    <Button onClick={() => reportFailure(overrideFile({ path, basePack }))}>Override in this pack</Button>
  );
  return (
    <>
      {basePack !== undefined && !isReadOnly({ path }) && (
        <Banner severity="info" actions={override}>
          From {basePack}. To edit it, your pack needs a copy.
        </Banner>
      )}
      {[...new Map(problems.map((problem) => [problem.message, problem])).values()].map(
        ({ severity, message, audioFix }) => (
          <Banner
            key={message}
            severity={severity}
            actions={audioFix && fixButton(audioFix.title, () => applyAudioFix(audioFix))}
          >
            {message}
          </Banner>
        ),
      )}
      {loopDefect && (
        <Banner
          severity="warning"
          actions={fixButton(loopDefect.fixTitle, () => reworkFile(loopDefect.fixTitle, path, loopDefect.treatment))}
        >
          {loopDefect.message}
        </Banner>
      )}
    </>
  );
}
