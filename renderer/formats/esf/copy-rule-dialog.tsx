import { useState, type ReactNode } from 'react';
import { countOf } from '#shared/basics/words.ts';
import { isVoice, mobOf } from '#shared/formats/esf/mob-events.ts';
import { FORMAT_ID } from '#shared/formats/esf/names.ts';
import { applyChange, offerUndo } from '#renderer/state/documents/editing.ts';
import { queryFormat, useFormatQuery } from '#renderer/state/session/engine-answers.ts';
import { closeDialog, Dialog, SubmitActions } from '#renderer/ui/dialog.tsx';
import { Banner } from '#renderer/ui/feedback.tsx';
import { useSubmission } from '#renderer/ui/submission.ts';
import { EventSwitches } from './event-switches.tsx';

export function CopyRuleDialog({ event, number }: { event: string; number: number }): ReactNode {
  const mobs = useFormatQuery(FORMAT_ID, 'mobs', null);
  const events = (mobs?.[mobOf(event) ?? ''] ?? []).filter((other) => other !== event);
  const [picked, setPicked] = useState<readonly string[]>();
  const to = picked ?? events.filter(isVoice);
  const { submit, isBusy, failure } = useSubmission(async () => {
    const files = (await queryFormat(FORMAT_ID, 'copy-rule', { event, number, to })) ?? [];
    await applyChange({ title: `Copy rule ${number}`, files });
    closeDialog();
    offerUndo(`Copied rule ${number} to ${countOf(to.length, 'sound')}.`);
  });
  return (
    <Dialog
      title={`Use rule ${number} for the mob's other sounds`}
      description="Each gets a copy of its conditions and its variants. The mod keeps a rules file for each sound."
      onSubmit={submit}
      actions={<SubmitActions disabled={isBusy || to.length === 0}>Copy the rule</SubmitActions>}
    >
      {events.length > 0 && <EventSwitches events={events} chosen={to} onChange={setPicked} />}
      {mobs && events.length === 0 && <Banner severity="info">No other sound of this mob is known.</Banner>}
      {failure && <Banner severity="error">{failure}</Banner>}
    </Dialog>
  );
}
