type Members = Readonly<Record<string, unknown>>;

/**
 * Compares lists and plain objects by their content. As in JSON, a key that holds undefined counts as absent.
 * On a large outline the libraries, and comparing JSON texts, take several times as long.
 */
export function isSameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) if (!isSameData(a[index], b[index])) return false;
    return true;
  }
  let surplus = 0;
  for (const key in a) {
    const value = (a as Members)[key];
    if (value === undefined) continue;
    if (!isSameData(value, (b as Members)[key])) return false;
    surplus++;
  }
  for (const key in b) if ((b as Members)[key] !== undefined) surplus--;
  return surplus === 0;
}
