import type { Common } from '#shared/schema/field.ts';
import { useSensing } from '#renderer/state/session/analysis.ts';
import { useForm } from './form-context.tsx';

/** What the mod senses right now for the reading that a field is compared with. */
export function useReading({ reading }: Common): unknown {
  const { formatId = '' } = useForm();
  return useSensing(({ readings }) =>
    reading === undefined ? undefined : readings[formatId]?.find(({ key }) => key === reading)?.value,
  );
}
