import { create } from 'zustand';
import type { ConversionOptions } from '#shared/convert/converter.ts';
import type { ConversionResult, ConverterOffer } from '#shared/ipc/convert.ts';
import { saveAll } from '../documents/disk.ts';
import { openView } from '../editor/tabs.ts';
import { invoke } from '../session/bridge.ts';
import { onSession, useSession } from '../session/session.ts';

export const REPORT_VIEW = 'conversion';

export interface Finished extends ConversionResult {
  readonly offer: ConverterOffer;
}

/** The last conversion of the open pack. */
export const useConversion = create<{ readonly finished?: Finished | undefined }>(() => ({}));

onSession(() => useConversion.setState({ finished: undefined }));

const openPath = (): string | undefined => useSession.getState().workspace?.path;

export async function saveAndConvert(offer: ConverterOffer, options: ConversionOptions): Promise<void> {
  const sourcePath = openPath();
  await saveAll();
  const result = await invoke('convert:run', { target: offer.target, options });
  if (!result || openPath() !== sourcePath) return;
  useConversion.setState({ finished: { ...result, offer } });
  openView(REPORT_VIEW);
}
