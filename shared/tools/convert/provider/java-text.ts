import { InputError } from '#shared/basics/input-error.ts';

// Pack text as Java source, where it must stay text.

const KEYWORDS = new Set(
  `_ abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while`.split(/\s+/),
);

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r' };
const HIGHEST_FLOAT = 3.4e38;

/**
 * In ASCII alone, so the compiler's encoding does not matter. Line ends cannot be \u escapes, which Java reads first.
 */
export function stringLiteral(text: string): string {
  const escape = (unit: string): string =>
    SHORT_ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `"${text.replaceAll(/["\\]|[^ -~]/g, escape)}"`;
}

export function doubleLiteral(value: number): string {
  const text = String(Math.min(value, HIGHEST_FLOAT));
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** `my_mod` as `MyMod`. */
export function classNameOf(name: string): string {
  const words = name.match(/[a-z\d]+/gi) ?? [];
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return /^[A-Z]/.test(joined) ? joined : `Mod${joined}`;
}

export function packagePartOf(name: string): string {
  const part = name.toLowerCase().replaceAll(/\W/g, '_');
  return /^\d/.test(part) || KEYWORDS.has(part) ? `mod_${part}` : part;
}

export const isPackageName = (name: string): boolean =>
  name.split('.').every((part) => /^[a-z_]\w*$/i.test(part) && !KEYWORDS.has(part));

export function requirePackageName(name: string): void {
  if (isPackageName(name)) return;
  throw new InputError(`"${name}" cannot be a Java package. Write it like com.example.mymod.`);
}
