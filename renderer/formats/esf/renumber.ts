import { FORMAT_ID } from '#shared/formats/esf/names.ts';
import type { Renumbering } from '#shared/formats/esf/rule-edits.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import { applyChange, offerUndo } from '#renderer/state/documents/editing.ts';
import { queryFormat } from '#renderer/state/session/engine-answers.ts';
import { notify } from '#renderer/ui/notices.ts';

const namesOf = (paths: readonly string[]): string => paths.map(fileNameOf).join(', ');

/** Renumbers rules together with each `soundRule` that names them, as one step. */
export async function renumberEverywhere(title: string, path: string, { text, moves }: Renumbering): Promise<void> {
  const change = await queryFormat(FORMAT_ID, 'renumber', { path, text, moves });
  if (!change) return;
  await applyChange({ title, files: change.files });
  const others = change.files.map((file) => file.path).filter((other) => other !== path);
  if (others.length > 0) offerUndo(`Last sound rule in ${namesOf(others)} has the new number too.`);
  if (change.doubtful.length === 0) return;
  const message = `Check Last sound rule in ${namesOf(change.doubtful)}. It was left as it is, since another sound of this mob has a rule of that number too.`;
  notify({ severity: 'warning', message });
}
