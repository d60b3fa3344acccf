import { LENIENT_JSON } from '#shared/minecraft/eras.ts';
import { map, text } from '#shared/schema/declare.ts';
import type { JsonDocumentType } from '#shared/schema/document-type.ts';
import { GAME_COERCION } from './coercion.ts';
import { TEXT_LAYERING } from './layering.ts';

const ROOT = map(text({ help: 'The words that the player sees.' }), {
  help: 'Texts in one language, by key. The "subtitle" of a sound event is such a key.',
});

export const LANGUAGE_TYPE: JsonDocumentType<typeof ROOT> = {
  language: 'json',
  id: 'sounds/language',
  title: 'Language file',
  root: ROOT,
  dialect: LENIENT_JSON,
  coercion: GAME_COERCION,
  onNull: 'fault',
  layering: TEXT_LAYERING,
};
