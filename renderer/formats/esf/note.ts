import type { EntityReport } from '#shared/formats/esf/queries.ts';

/** What is heard when no rule decides it. */
export function noteOn({ mode, match }: EntityReport): string | undefined {
  if (mode === 'numbered') return 'No rules file applies, so the numbered variants are split evenly among the mobs.';
  if (mode === 'none') return 'The mod does not change this sound.';
  return match === undefined ? 'No rule matches, so the ordinary sound plays.' : undefined;
}
