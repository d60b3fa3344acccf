import { useMemo, type ReactNode } from 'react';
import { withNamespace } from '#shared/pack/paths.ts';
import { nameListKey, SOUND_EVENT } from '#shared/pack/symbols.ts';
import type { TextField } from '#shared/schema/field.ts';
import { useNames } from '#renderer/state/session/analysis.ts';
import type { PickerOption } from '#renderer/ui/picker.tsx';
import { PlayButton } from '../blocks/play-button.tsx';
import { useForm } from '../form-context.tsx';

/** What a picker offers for a text. Undefined for free text. */
export function useOptionsFor({ choices, refersTo, suggests }: TextField): PickerOption[] | undefined {
  const names = useNames();
  const { path } = useForm().address;
  return useMemo(() => {
    if (!choices && !refersTo && !suggests) return undefined;
    const referred = refersTo ? [nameListKey(refersTo.kind, refersTo.isScoped ? path : undefined)] : [];
    const known = new Set([...referred, ...(suggests ?? [])].flatMap((key) => names[key] ?? []));
    const chosen = Object.entries(choices ?? {}).map(([value, help]) => ({ value, help }));
    return [...chosen, ...[...known].filter((value) => choices?.[value] === undefined).map((value) => ({ value }))];
  }, [choices, refersTo, suggests, names, path]);
}

interface NamePreviewProps {
  readonly field: TextField;
  readonly name: string;
  readonly className?: string | undefined;
}

/** A play button, if the name is that of a sound event. */
export function NamePreview({ field: { refersTo }, name, className }: NamePreviewProps): ReactNode {
  if (refersTo?.kind !== SOUND_EVENT || name === '') return undefined;
  const event = (refersTo.normalise ?? withNamespace)(name);
  return <PlayButton name={name} plays={{ event }} className={className} />;
}
