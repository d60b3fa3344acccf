import type { FileAddress, Location } from '#shared/pack/location.ts';
import { jsonOf } from '#shared/pack/pack-file.ts';
import type { Mention, Symbols } from '#shared/pack/symbols.ts';
import { childOf, memberOf, type JsonNode, type JsonPath } from '#shared/text/json/tree.ts';
import type { TextRange } from '#shared/text/text-edit.ts';

export type SymbolId = Pick<Mention, 'kind' | 'name' | 'scope'>;

/** Where the author is: at an offset in the code, or on an item of a form or the outline. */
export interface Place extends FileAddress {
  readonly offset?: number | undefined;
  readonly jsonPath?: JsonPath | undefined;
  /** The text of the control in focus, which tells apart the names of one list. */
  readonly shownText?: string | undefined;
}

/** Its file's path spells the name. */
export const isWholeFile = ({ location }: Mention): boolean => location.end === 0;

export const isInherited = ({ location }: Mention): boolean => location.file.basePack !== undefined;

export function mentionsOf({ definitions, references }: Symbols, { kind, name, scope }: SymbolId): Symbols {
  const isIt = (mention: Mention): boolean => mention.name === name && mention.kind === kind && mention.scope === scope;
  return { definitions: definitions.filter(isIt), references: references.filter(isIt) };
}

/** "block group". */
export const nounOf = ({ kind }: SymbolId): string => kind.slice(kind.indexOf('/') + 1).replaceAll('-', ' ');

const holds = (outer: TextRange, inner: TextRange): boolean => outer.start <= inner.start && inner.end <= outer.end;

interface Item {
  readonly node: JsonNode;
  readonly key?: TextRange | undefined;
}

/** Outermost first. A form's path is split at every slash, so it has indices as text, and may have a key in parts. */
function itemsAlong({ file }: Location, path: JsonPath): Item[] {
  const { root } = jsonOf(file);
  const items: Item[] = root ? [{ node: root }] : [];
  let parts: (string | number)[] = [];
  for (const part of path) {
    const step = (parts = [...parts, part]).join('/');
    const parent = items.at(-1)?.node;
    const node = childOf(parent, parent?.kind === 'array' ? Number(step) : step);
    if (!node) continue;
    parts = [];
    items.push({ node, key: parent?.kind === 'object' ? memberOf(parent, step)?.key : undefined });
  }
  return items;
}

function mentionOfItem({ node, key }: Item, { definitions, references }: Symbols, shownText = ''): Mention | undefined {
  const tokens = [key, childOf(node, 'name')].filter((token) => token !== undefined);
  const own = definitions.find(
    (mention) => !isWholeFile(mention) && tokens.some((token) => holds(token, mention.location)),
  );
  const inside = references.filter(({ location }) => holds(node, location));
  const shown = inside.find(({ name, respell }) => shownText !== '' && (respell?.(name) ?? name) === shownText);
  if (shown || own || node.kind === 'object') return shown ?? own;
  return inside.find(({ name }) => shownText !== '' && name.endsWith(shownText)) ?? inside[0];
}

/** The name at a place. Where there is none, that of the item around it. */
export function mentionAt(
  symbols: Symbols,
  { path, basePack, offset, jsonPath = [], shownText }: Place,
): Mention | undefined {
  const isHere = ({ location: { file } }: Mention): boolean => file.path === path && file.basePack === basePack;
  const here = { definitions: symbols.definitions.filter(isHere), references: symbols.references.filter(isHere) };
  const tokens = [...here.references, ...here.definitions].filter((mention) => !isWholeFile(mention));
  const ofFile = here.definitions.find(isWholeFile);
  if (offset !== undefined)
    return tokens.find(({ location }) => holds(location, { start: offset, end: offset })) ?? ofFile;
  if (!tokens[0] || jsonPath.length === 0) return ofFile;
  const items = itemsAlong(tokens[0].location, jsonPath).slice(1).reverse();
  for (const [depth, item] of items.entries()) {
    const mention = mentionOfItem(item, depth === 0 ? here : { ...here, references: [] }, shownText);
    if (mention) return mention;
  }
  return ofFile;
}
