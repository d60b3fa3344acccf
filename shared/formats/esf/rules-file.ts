import { attempt, InputError } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { contentOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Encoding } from '#shared/text/encoding.ts';
import { parseProperties, type PropertiesDocument } from '#shared/text/properties/parse.ts';
import { writtenRulesOf } from './rule-lines.ts';
import { readRule, type Rule } from './rule.ts';

export interface RulesFile {
  readonly file: PackFile;
  /** Why there is nothing in it that Java could read. */
  readonly unreadable: string | undefined;
  readonly encoding: Encoding;
  /** As Java reads the bytes. */
  readonly document: PropertiesDocument;
  /** In the order in which they are tried, skipped ones included. */
  readonly rules: readonly Rule[];
  /** ETF ignores the whole file. */
  readonly isRejected: boolean;
}

export const readRulesFile = memoize((file: PackFile): RulesFile => {
  const content = attempt(() => contentOf(file));
  const { text, encoding } = content instanceof InputError ? ({ text: '', encoding: 'utf-8' } as const) : content;
  const utf16 = encoding.startsWith('utf-16')
    ? 'This file is saved as UTF-16, in which ETF finds no rules.'
    : undefined;
  const unreadable = content instanceof InputError ? content.message : utf16;
  const document = parseProperties(unreadable === undefined ? text : '', encoding);
  const rules = writtenRulesOf(document.entries).map(readRule);
  const isRejected =
    document.badEscapes.length > 0 ||
    rules.every(({ isSkipped }) => isSkipped) ||
    rules.some(({ number, rejections }) => number === 0 || rejections.length > 0);
  return { file, unreadable, encoding, document, rules, isRejected };
});
