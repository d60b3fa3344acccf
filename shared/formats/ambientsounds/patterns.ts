import { javaRegex } from '../../text/java-regex.ts';
import type { Version } from './names.ts';

type Compiled = ReturnType<typeof javaRegex>;

/** The mod adds no brackets, so `a|b` means "ends in a, or starts with b". */
const loosely = (pattern: string, written: string): Compiled =>
  javaRegex(`.*${pattern.replaceAll('*', '.*')}.*`, written);

export function dimensionPattern(written: string): Compiled {
  return loosely(written.toLowerCase().replaceAll('?', String.raw`\?`), written);
}

export function biomePattern(written: string, version: Version): { readonly isTag: boolean; readonly regex: Compiled } {
  const isTag = version === '6' && written.startsWith('#');
  return { isTag, regex: loosely(isTag ? written.slice(1) : written, written) };
}

/** An invalid pattern, on which the game crashes, matches nothing here. */
export const matchesPattern = (regex: Compiled, id: string): boolean => regex instanceof RegExp && regex.test(id);
