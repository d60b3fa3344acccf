import type { Format } from '#shared/format-kit/format.ts';
import type { DocumentType } from '#shared/schema/document-type.ts';
import { ambientSoundsLegacyFormat } from './ambientsounds-legacy/index.ts';
import { ambientSoundsFormat } from './ambientsounds/index.ts';
import { bedrockFormat } from './bedrock/index.ts';
import { esfFormat } from './esf/index.ts';
import { matmosFormat } from './matmos/index.ts';
import { soundsFormat } from './sounds/index.ts';

const LIST = [
  ambientSoundsFormat,
  ambientSoundsLegacyFormat,
  matmosFormat,
  esfFormat,
  soundsFormat,
  bedrockFormat,
] as const;

/** The one list of formats, in the order of the outline. */
export const FORMATS: readonly Format[] = LIST;

/** Each format's table of `queries`, by its id. The window takes the types of its questions from here. */
export type QueryTables = {
  [Each in Extract<(typeof LIST)[number], { queries: object }> as Each['id']]: Each['queries'];
};

export function documentTypeById(id: string | undefined): DocumentType | undefined {
  return FORMATS.flatMap(({ documentTypes }) => documentTypes).find((type) => type.id === id);
}
