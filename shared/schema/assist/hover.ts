import { parseJson } from '#shared/text/json/parse.ts';
import { textOf } from '#shared/text/json/tree.ts';
import type { Hover, JsonDocumentType } from '../document-type.ts';
import type { ConcreteField } from '../field.ts';
import { isInVersion, labelOf } from '../navigate.ts';
import { choicesOf, factsOf } from './describe.ts';
import { fieldUnder, slotAt } from './slot.ts';

function paragraphsOn(field: ConcreteField, version: string | undefined): (string | undefined)[] {
  const versionNote = isInVersion(field, version)
    ? undefined
    : `Only version ${field.versions?.join(' and ')} reads this.`;
  return [field.help, field.unused, versionNote, factsOf(field)];
}

export function hoverAt({ root, version }: JsonDocumentType, text: string, offset: number): Hover | undefined {
  const slot = slotAt(root, text, offset);
  if (!slot || offset >= slot.end) return undefined;
  const { start, end } = slot;
  const word = textOf(parseJson(text.slice(start, end)).root) ?? '';
  const hover = (title: string, paragraphs: (string | undefined)[]): Hover => ({
    start,
    end,
    title,
    paragraphs: [...new Set(paragraphs.flatMap((paragraph) => paragraph || []))],
  });

  if (slot.role === 'key') {
    const field = fieldUnder(slot.field, word);
    if (!field) return undefined;
    const choices = choicesOf(field).map(([choice]) => choice);
    const title = slot.field.kind === 'map' ? word : labelOf(word, field);
    return hover(title, [...paragraphsOn(field, version), choices.length > 0 ? `Choices: ${choices.join(', ')}.` : '']);
  }
  if (!slot.owner) return undefined;
  const { key, field } = slot.owner;
  const choice = choicesOf(slot.field).find(([name]) => name === word);
  return hover(labelOf(key, field), [
    choice?.[1] && choice.join(': '),
    slot.field.help,
    ...paragraphsOn(field, version),
  ]);
}
