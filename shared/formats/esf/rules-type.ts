import type { PropertiesDocumentType } from '#shared/schema/document-type.ts';
import { RULES_ASSISTANT } from './assistant.ts';
import { isCondition, RULE_KEYS } from './conditions/index.ts';
import { RULES_TYPE_ID } from './names.ts';
import { keyTextOf } from './rule-lines.ts';
import { factsOn } from './wording.ts';

export const RULES_TYPE: PropertiesDocumentType = {
  language: 'properties',
  id: RULES_TYPE_ID,
  title: 'Entity sound rules',
  help: 'The rules are tried from the top. The first whose conditions all match decides which variants a mob may have.',
  assistant: RULES_ASSISTANT,
  keys: RULE_KEYS.map((key) => ({
    section: isCondition(key) ? key.section : 'Variants',
    example: `${keyTextOf(key.id, 1, key.subKey?.example)}=${key.example}`,
    meaning: [key.help, ...factsOn(key)].join(' '),
  })),
};
