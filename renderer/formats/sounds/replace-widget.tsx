import type { ReactNode } from 'react';
import { inSequence, setValue, type JsonEditor } from '#shared/text/json/edit.ts';
import { nodeAt } from '#shared/text/json/tree.ts';
import { queryFormat } from '#renderer/state/session/engine-answers.ts';
import { Switch } from '#renderer/ui/controls.tsx';
import { reportFailure } from '#renderer/ui/notices.ts';
import { SlotRow } from '#renderer/views/forms/fields/slot-row.tsx';
import { useForm } from '#renderer/views/forms/form-context.tsx';
import { eventAt, type EditionSlotProps } from '#renderer/views/sound-events/edition.ts';

/** `replace` throws the game's subtitle away with its sounds, so switching it on writes that subtitle too. */
export function ReplaceWidget(props: EditionSlotProps): ReactNode {
  const { slot } = props;
  const form = useForm();
  const switchOn = async (): Promise<void> => {
    const kept = (await queryFormat('sounds', 'replacingSettings', { event: eventAt(props, form) })) ?? {};
    form.edit('Change replace', (json) =>
      inSequence(json, [
        (document) => setValue(document, slot.path, true),
        ...Object.entries(kept).map(([key, value]): JsonEditor => (document) => {
          const path = slot.path.with(-1, key);
          return value === undefined || nodeAt(document.root, path) ? [] : setValue(document, path, value);
        }),
      ]),
    );
  };
  return (
    <SlotRow slot={slot}>
      <Switch
        label={slot.label}
        disabled={form.isReadOnly}
        value={slot.node !== undefined && form.type.coercion.boolean(slot.node) === true}
        onChange={(isOn) => (isOn ? reportFailure(switchOn()) : form.set(slot, false))}
      />
    </SlotRow>
  );
}
