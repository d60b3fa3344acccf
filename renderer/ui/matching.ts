/** Whether a text has every word of a search, in any case. */
export function matcherFor(search: string): (text: string) => boolean {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  return (text) => words.every((word) => text.toLowerCase().includes(word));
}

/** The items that match, shortest first, so that "forest" lists the forest before its variants. */
export function bestMatches<Item>(items: readonly Item[], search: string, textOf: (item: Item) => string): Item[] {
  if (search.trim() === '') return [...items];
  const matches = matcherFor(search);
  return items.filter((item) => matches(textOf(item))).sort((a, b) => textOf(a).length - textOf(b).length);
}
