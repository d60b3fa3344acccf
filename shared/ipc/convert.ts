import * as z from 'zod';
import type { Converter } from '#shared/tools/convert/converter.ts';
import type { ConversionReport } from '#shared/tools/convert/report.ts';
import { channel, nothing, payload } from './channel.ts';

export type ConverterOffer = Pick<
  Converter,
  'target' | 'title' | 'description' | 'options' | 'releases' | 'isNoPack'
> & { readonly caveat?: string | undefined };

export interface ConversionResult {
  readonly folder: string;
  readonly fileCount: number;
  readonly report: ConversionReport;
}

export const conversionChoice = z.object({
  target: z.string(),
  options: z.object({ minecraft: z.string().optional(), package: z.string().optional() }),
});

export const convertChannels = {
  /** Converts what is saved, into a new folder inside one that a dialog asks for. Undefined if cancelled. */
  'convert:run': channel(conversionChoice, payload<ConversionResult | undefined>()),
  /** These two act on the last result. */
  'convert:open': channel(nothing),
  'convert:reveal': channel(nothing),
};

export const convertEngineChannels = {
  /** What the opened pack can be converted to. */
  'engine:converters': channel(nothing, payload<ConverterOffer[]>()),
};
