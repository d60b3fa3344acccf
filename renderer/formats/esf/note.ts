import type { EntityReport } from '#shared/formats/esf/queries.ts';

/** What is heard when no rule decides it. */
export function noteOn({ mode, match }: EntityReport): string | undefined {
  if (mode === 'numbered') return 'No rules count here, so the numbered variants are shared out evenly.';
  if (mode === 'none') return 'The mod leaves this sound alone.';
  return match === undefined ? 'No rule matches, so the ordinary sound plays.' : undefined;
}
