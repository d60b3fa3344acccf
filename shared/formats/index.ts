import type { Format, FormatSigns } from '#shared/format-kit/format.ts';
import type { DocumentType } from '#shared/schema/document-type.ts';
import { ambientSoundsLegacyFormat } from './ambientsounds-legacy/index.ts';
import { LEGACY_SIGNS } from './ambientsounds-legacy/signs.ts';
import { ambientSoundsFormat } from './ambientsounds/index.ts';
import { AMBIENT_SOUNDS_SIGNS } from './ambientsounds/signs.ts';
import { bedrockFormat } from './bedrock/index.ts';
import { BEDROCK_SIGNS } from './bedrock/signs.ts';
import { esfFormat } from './esf/index.ts';
import { ESF_SIGNS } from './esf/signs.ts';
import { matmosFormat } from './matmos/index.ts';
import { MATMOS_SIGNS } from './matmos/signs.ts';
import { soundsFormat } from './sounds/index.ts';
import { SOUNDS_SIGNS } from './sounds/signs.ts';

export interface ListedFormat extends FormatSigns {
  /** In Node's bundles, the first call loads the format's code (`scripts/lib/load-on-first-use.ts`). */
  format(): Format;
}

const LIST = [
  { ...AMBIENT_SOUNDS_SIGNS, format: () => ambientSoundsFormat },
  { ...LEGACY_SIGNS, format: () => ambientSoundsLegacyFormat },
  { ...MATMOS_SIGNS, format: () => matmosFormat },
  { ...ESF_SIGNS, format: () => esfFormat },
  { ...SOUNDS_SIGNS, format: () => soundsFormat },
  { ...BEDROCK_SIGNS, format: () => bedrockFormat },
] as const;

/** The one list of formats, in the order of the outline. */
export const FORMATS: readonly ListedFormat[] = LIST;

type AnyFormat = ReturnType<(typeof LIST)[number]['format']>;

/** Each format's table of `queries`, by its id. The window takes the types of its questions from here. */
export type QueryTables = { [Each in Extract<AnyFormat, { queries: object }> as Each['id']]: Each['queries'] };

export const formatById = (formatId: string): Format | undefined => FORMATS.find(({ id }) => id === formatId)?.format();

/** Loads formats until one declares it. */
export function formatDeclaring(documentTypeId: string | undefined): Format | undefined {
  if (documentTypeId === undefined) return undefined;
  return FORMATS.find((listed) => listed.format().documentTypes.some(({ id }) => id === documentTypeId))?.format();
}

export function documentTypeById(id: string | undefined): DocumentType | undefined {
  return formatDeclaring(id)?.documentTypes.find((type) => type.id === id);
}
