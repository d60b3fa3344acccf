import { list, text } from '#shared/schema/declare.ts';
import type { JsonDocumentType } from '#shared/schema/document-type.ts';
import { BEDROCK_JSON } from './reader.ts';

const ROOT = list(text({ help: 'The name of a file in texts/ without its .lang, such as en_US.' }), {
  help: 'The languages that the pack has texts for.',
});

export const LANGUAGE_LIST_TYPE: JsonDocumentType<typeof ROOT> = {
  ...BEDROCK_JSON,
  id: 'bedrock/languages',
  title: 'Bedrock language list',
  root: ROOT,
};
