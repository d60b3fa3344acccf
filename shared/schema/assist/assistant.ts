import type { DocumentType, TextAssistant } from '../document-type.ts';
import { completeAt } from './complete.ts';
import { hoverAt } from './hover.ts';

/** For JSON it is derived from the declarations. Other languages bring their own. */
export function assistantFor(type: DocumentType): TextAssistant {
  if (type.language !== 'json') return type.assistant;
  return {
    complete: (text, offset, context) => completeAt(type, text, offset, context),
    hover: (text, offset) => hoverAt(type, text, offset),
  };
}
