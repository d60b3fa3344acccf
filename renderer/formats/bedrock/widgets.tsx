import { Dices } from 'lucide-react';
import type { ReactNode } from 'react';
import { withDecimalPoint } from '#shared/formats/bedrock/declarations/definitions.ts';
import { isPlainVersion, versionLike, versionTextOf } from '#shared/formats/bedrock/manifest.ts';
import { ICON_PATH } from '#shared/formats/bedrock/names.ts';
import { childOf, textOf } from '#shared/text/json/tree.ts';
import { IconButton } from '#renderer/ui/button.tsx';
import { TextInput } from '#renderer/ui/text-input.tsx';
import { SlotRow } from '#renderer/views/forms/fields/slot-row.tsx';
import { FormContext, useForm, type Form } from '#renderer/views/forms/form-context.tsx';
import type { SlotProps } from '#renderer/views/forms/model/slot.ts';
import { WithoutWidget } from '#renderer/views/forms/widgets/number-parts.tsx';
import { PackListing } from '#renderer/views/sound-events/pack-listing.tsx';

/** A number that is always written with a decimal point. */
export function DecimalWidget({ slot }: SlotProps): ReactNode {
  const form = useForm();
  const set: Form['set'] = (target, value) =>
    form.set(target, typeof value === 'number' ? withDecimalPoint(value) : value);
  return (
    <FormContext value={{ ...form, set }}>
      <WithoutWidget slot={slot} />
    </FormContext>
  );
}

export function UuidWidget({ slot }: SlotProps): ReactNode {
  const form = useForm();
  return (
    <SlotRow slot={slot}>
      <TextInput
        aria-label={slot.label}
        value={textOf(slot.node) ?? ''}
        disabled={form.isReadOnly}
        onCommit={(typed) => form.set(slot, typed.trim())}
      />
      <IconButton
        icon={Dices}
        label="Make a new UUID"
        disabled={form.isReadOnly}
        onClick={() => form.set(slot, crypto.randomUUID())}
      />
    </SlotRow>
  );
}

/** "1.0.4", whether the file has it as a list or as a text. */
export function VersionWidget({ slot }: SlotProps): ReactNode {
  const form = useForm();
  const { node, label } = slot;
  return (
    <SlotRow slot={slot}>
      <TextInput
        aria-label={label}
        value={versionTextOf(node)}
        placeholder="1.0.0"
        disabled={form.isReadOnly}
        accepts={(typed) => node?.kind === 'string' || isPlainVersion(typed.trim())}
        onCommit={(typed) => form.set(slot, versionLike(node, typed.trim()))}
      />
    </SlotRow>
  );
}

export function ListingWidget({ slot }: SlotProps): ReactNode {
  const [name = '', description = ''] = ['name', 'description'].map((key) => textOf(childOf(slot.node, key)));
  return (
    <>
      <PackListing iconPath={ICON_PATH} name={name} description={description} />
      <WithoutWidget slot={slot} />
    </>
  );
}
