import { textOf } from '#shared/text/json/tree.ts';
import { respell } from '#renderer/state/documents/respell.ts';
import { useAnalysis } from '#renderer/state/session/analysis.ts';
import { reportFailure } from '#renderer/ui/notices.ts';
import { useForm } from '../form-context.tsx';
import type { Slot } from '../model/slot.ts';

/** Spares every other text the wait for the engine. A dimension's region is listed as `<dimension>.<name>`. */
function mayDefineName({ path, node }: Slot): boolean {
  const written = path.at(-1) === 'name' ? textOf(node) : undefined;
  const isIt = (name: string): boolean => name === written || name.endsWith(`.${written}`);
  return written !== undefined && Object.values(useAnalysis.getState().names).some((names) => names.some(isIt));
}

/** Writes a text. In the Name box of something that is used elsewhere, that is a rename. */
export function useTextWriter(slot: Slot): (text: string) => void {
  const form = useForm();
  return (text) => {
    const writeAlone = (): void => form.set(slot, text);
    const place = form.file.ownPlaceOf(slot.path);
    if (text === '' || !place || !mayDefineName(slot)) writeAlone();
    else reportFailure(respell({ ...place, part: 'value' }, text, writeAlone));
  };
}
