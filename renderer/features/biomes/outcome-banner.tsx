import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { countOf } from '#shared/basics/words.ts';
import { biomesInWords, type BiomeOutcome } from '#shared/tools/biomes/assign.ts';
import { openCompare } from '#renderer/features/compare/index.ts';
import { undo } from '#renderer/state/documents/editing.ts';
import { useHistory } from '#renderer/state/documents/history.ts';
import { Button, IconButton } from '#renderer/ui/button.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { useBiomeView } from './store.ts';

/** Undefined once another step has been made, or this one undone. */
export function useOutcome(): BiomeOutcome | undefined {
  const outcome = useBiomeView((view) => view.outcome);
  const latestStep = useHistory(({ undoable }) => undoable.at(-1));
  return outcome?.step === latestStep ? outcome : undefined;
}

/** Says which biomes the last assignment changed. */
export function OutcomeBanner({ change, changedIds, notes }: BiomeOutcome): ReactNode {
  const actions = (
    <>
      {change.files.length > 0 && (
        <>
          <Button onClick={() => openCompare('bases')}>Compare</Button>
          <Button onClick={() => reportFailure(undo())}>Undo</Button>
        </>
      )}
      <IconButton icon={X} label="Dismiss" onClick={() => useBiomeView.setState({ outcome: undefined })} />
    </>
  );
  return (
    <Banner severity={notes.length > 0 ? 'warning' : 'info'} actions={actions}>
      {changedIds.length > 0 &&
        `Changed ${countOf(changedIds.length, 'biome')}, and no other: ${biomesInWords(changedIds)}. `}
      {notes.join(' ')}
    </Banner>
  );
}
