// How the window was left with each pack. Losing it costs nothing but convenience.

/** All packs share a few megabytes with the layout, and one imported build could take them. */
const MAX_CHARACTERS = 500_000;

let packPath: string | undefined;

export function rememberFor(path: string | undefined): void {
  packPath = path;
}

export function storedForPack<Value>(topic: string): Value | undefined {
  try {
    return (JSON.parse(localStorage.getItem(`${topic} ${packPath}`) ?? 'null') as Value | null) ?? undefined;
  } catch {
    return undefined;
  }
}

export function storeForPack(topic: string, value: unknown): void {
  if (packPath === undefined) return;
  const [key, text] = [`${topic} ${packPath}`, JSON.stringify(value)];
  try {
    if (text.length <= MAX_CHARACTERS) return localStorage.setItem(key, text);
  } catch {
    // The storage is full.
  }
  localStorage.removeItem(key);
}
