import { create } from 'zustand';
import type { ConversionResult, ConverterOffer } from '#shared/ipc/convert.ts';
import type { ConversionOptions } from '#shared/tools/convert/converter.ts';
import type { Scenario } from '#shared/world/scenario.ts';
import { compareWithOther, hearAt } from '../../compare/index.ts';
import { saveAll } from '#renderer/state/documents/disk.ts';
import { openView } from '#renderer/state/navigation/tabs.ts';
import { invoke } from '#renderer/state/session/bridge.ts';
import { recallLargeForPack, storeLargeForPack } from '#renderer/state/session/large-memory.ts';
import { useSession } from '#renderer/state/session/session.ts';

export const REPORT_VIEW = 'conversion';

export interface Finished extends ConversionResult {
  readonly offer: ConverterOffer;
  /** The open pack is its result, and not its source. */
  readonly isOrigin?: boolean;
}

const TOPIC = 'conversion report';

/** The last conversion of the open pack, or else the one that made it. */
export const useConversion = create<{ readonly finished?: Finished | undefined }>(() => ({}));

const openPath = (): string | undefined => useSession.getState().workspace?.path;

export async function saveAndConvert(offer: ConverterOffer, options: ConversionOptions): Promise<void> {
  const sourcePath = openPath();
  await saveAll();
  const result = await invoke('convert:run', { target: offer.target, options });
  if (!result || openPath() !== sourcePath) return;
  useConversion.setState({ finished: { ...result, offer } });
  openView(REPORT_VIEW);
}

/** Keeps the report, since it lists what is left to do. Drops its locations, which point into the source pack. */
export async function openResult(conversion: Finished): Promise<void> {
  const sourcePath = openPath();
  await invoke('convert:open');
  if (openPath() === sourcePath) return;
  const remarks = conversion.report.remarks.map(({ fidelity, code, subject, message }) => ({
    fidelity,
    code,
    subject,
    message,
  }));
  const finished = { ...conversion, report: { ...conversion.report, remarks }, isOrigin: true };
  useConversion.setState({ finished });
  storeLargeForPack(TOPIC, finished);
  openView(REPORT_VIEW);
}

/** Plays a place in the new pack, with its source as Compare's "before". */
export async function hearResult(conversion: Finished, place: Scenario): Promise<void> {
  if (!conversion.isOrigin) await openResult(conversion);
  if (!useConversion.getState().finished?.isOrigin) return;
  await compareWithOther();
  hearAt(place);
}

export function recallConversion(): void {
  useConversion.setState({ finished: undefined });
  recallLargeForPack(TOPIC, (stored) =>
    useConversion.setState(({ finished }) => ({ finished: finished ?? (stored as Finished) })),
  );
}
