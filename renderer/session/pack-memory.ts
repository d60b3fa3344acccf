// How the window was left with each pack. Losing it costs nothing but convenience.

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
  if (packPath !== undefined) localStorage.setItem(`${topic} ${packPath}`, JSON.stringify(value));
}
