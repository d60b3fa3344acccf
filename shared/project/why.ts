import type { AudioGap, Explanation, Reason } from '#shared/format-kit/explanation.ts';
import { annotatorFor, type Annotator } from '#shared/format-kit/why/reading-notes.ts';
import { hasBlocks, type Scenario } from '#shared/world/scenario.ts';
import type { LoadedFormat } from './project.ts';

/** A note also goes into the summary, after its reading, if that lowers the volume or comes from a scene. */
function withNotes(explanation: Explanation, noteOn: Annotator, hasScene: boolean): Explanation {
  const notes = new Map<string, string>();
  const annotated = (reason: Reason): Reason => {
    if (reason.children) return { ...reason, children: reason.children.map(annotated) };
    const note = noteOn(reason);
    if (note === undefined) return reason;
    if (reason.factor < 1 || hasScene) notes.set(`${reason.label} is ${reason.reading}`, note);
    return { ...reason, note };
  };
  const reasons = explanation.reasons.map(annotated);
  let { summary } = explanation;
  for (const [clause, note] of notes) summary = summary.replace(clause, () => `${clause} (${note})`);
  return { ...explanation, reasons, summary };
}

function withGap(explanation: Explanation, gap: AudioGap | undefined): Explanation {
  if (!gap || explanation.isUnloaded) return explanation;
  const { cause, isTotal } = gap;
  const { volume, summary, reasons, address } = explanation;
  if (!isTotal)
    return volume > 0 ? { ...explanation, summary: `${summary} Part of it is silent: ${cause}.` } : explanation;
  const reason = { label: 'its audio', reading: 'missing', wanted: 'there', note: cause, passes: false, factor: 1 };
  return {
    ...explanation,
    lacksAudio: true,
    summary: `Silent: ${cause}.${volume > 0 ? '' : summary.replace(/^[^:]*:/, ' Besides,')}`,
    reasons: [{ ...reason, address }, ...reasons],
  };
}

/** By sound id: the format's own explanations, and what the mod itself cannot tell, such as audio that is missing. */
export function whyIn({ format, model }: LoadedFormat, scenario: Scenario): Record<string, Explanation> {
  const searchSpace = format.live?.searchSpace(model, scenario);
  const noteOn = annotatorFor(scenario);
  return Object.fromEntries(
    Object.entries(format.live?.explain(model, scenario) ?? {}).map(([soundId, explanation]) => [
      soundId,
      withGap(withNotes(explanation, noteOn, hasBlocks(scenario)), searchSpace?.audioGapOf(soundId)),
    ]),
  );
}
