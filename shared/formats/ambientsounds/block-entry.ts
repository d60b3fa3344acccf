import { withNamespace } from '#shared/pack/paths.ts';
import { paletteEntryOf } from '#shared/world/scene/block-facts.ts';
import type { BlockKind } from '#shared/world/scene/section.ts';
import { idRefusal, type Version } from './names.ts';

export type BlockFilter =
  | { readonly kind: 'block' | 'tag'; readonly id: string }
  | { readonly kind: 'material'; readonly name: string }
  | { readonly kind: 'state'; readonly name: string; readonly value: string };

/** An entry of a block group or of `solids`. */
export interface BlockEntry {
  /** A block must pass all of them. Undefined for an entry that the game does not take. */
  readonly filters: readonly BlockFilter[] | undefined;
  readonly defect?: { readonly effect: 'fatal' | 'dropped' | 'matches-all'; readonly message: string };
}

export interface Block {
  readonly id: string;
  /** Known for a block of a scene. Otherwise it follows from the id. */
  readonly kind?: BlockKind | undefined;
  readonly tags: readonly string[];
  readonly properties: Readonly<Record<string, string>>;
}

const rejected = (effect: 'fatal' | 'dropped', message: string): BlockEntry => ({
  filters: undefined,
  defect: { effect, message },
});

/** Java's `split` drops empty parts at the end. */
function javaSplit(text: string, separator: string): string[] {
  const parts = text.split(separator);
  while (text !== '' && parts.at(-1) === '') parts.pop();
  return parts;
}

function parseVersion6(text: string): BlockEntry {
  const [head = '', states, ...more] = text.split('[');
  if (more.length > 0 || (states !== undefined && !states.endsWith(']'))) {
    return rejected('dropped', `"${text}" needs one [ and a closing ], as in oak_log[axis=y].`);
  }
  const id = head.replace(/^#/, '');
  const refusal = idRefusal(id);
  if (refusal !== undefined) {
    const oldSyntax = `"${text}" is written for AmbientSounds 5. Version 6 writes a tag as #logs and a state as [axis=y].`;
    return rejected('fatal', text.includes('->') ? oldSyntax : refusal);
  }
  const filters: BlockFilter[] = [{ kind: head === id ? 'block' : 'tag', id: withNamespace(id) }];
  for (const state of states === undefined ? [] : javaSplit(states.slice(0, -1), ',')) {
    const [name = '', value] = javaSplit(state, '=');
    if (value === undefined) return rejected('fatal', `Each state in "${text}" needs a value, as in [lit=true].`);
    filters.push({ kind: 'state', name, value });
  }
  return { filters };
}

function filterOfVersion5(part: string, hasMaterials: boolean): BlockFilter | undefined {
  if (!part.includes('->')) return { kind: 'block', id: withNamespace(part) };
  const [prefix, rest, ...more] = javaSplit(part, '->');
  if (rest === undefined || more.length > 0) return undefined;
  if (prefix === 't') return { kind: 'tag', id: withNamespace(rest) };
  if (prefix === 'm' && hasMaterials) return { kind: 'material', name: rest };
  const [name = '', value, ...extra] = javaSplit(rest, '=');
  return prefix === 'p' && value !== undefined && extra.length === 0 ? { kind: 'state', name, value } : undefined;
}

function complaintAbout(part: string): string {
  return /^m->\w+$/.test(part)
    ? `"${part}" names a material, and Minecraft has none since 1.20. Use a tag, such as t->leaves.`
    : `"${part}" is not a block id, t->tag or p->state=value.`;
}

function parseVersion5(text: string, hasMaterials: boolean): BlockEntry {
  const filters: BlockFilter[] = [];
  let defect: BlockEntry['defect'];
  for (const part of javaSplit(text, '&')) {
    const filter = filterOfVersion5(part, hasMaterials);
    const refusal = filter && 'id' in filter ? idRefusal(filter.id) : undefined;
    if (refusal !== undefined) {
      const newSyntax = `"${text}" is written for AmbientSounds 6. Version 5 writes a tag as t->logs and a state as &p->axis=y.`;
      return rejected('fatal', /[#[]/.test(text) ? newSyntax : refusal);
    }
    if (filter) filters.push(filter);
    else defect = { effect: 'matches-all', message: complaintAbout(part) };
  }
  return { filters, defect };
}

export function parseBlockEntry(text: string, version: Version, hasMaterials = false): BlockEntry {
  return version === '6' ? parseVersion6(text) : parseVersion5(text, hasMaterials);
}

/** The studio's blocks carry no material, so only materials that follow from a block's kind are found. */
function isOfMaterial({ id, kind = paletteEntryOf(id).kind }: Block, material: string): boolean {
  if (material === 'glass') return kind === 'glass' || kind === 'pane';
  if (material === 'leaves') return kind === 'leaves';
  return (material === 'water' || material === 'lava') && kind === 'liquid' && id === withNamespace(material);
}

export function matchesBlock({ filters }: BlockEntry, block: Block): boolean {
  const passes = (filter: BlockFilter): boolean => {
    if (filter.kind === 'material') return isOfMaterial(block, filter.name);
    if (filter.kind === 'state') return block.properties[filter.name] === filter.value;
    return filter.kind === 'tag' ? block.tags.includes(filter.id) : block.id === filter.id;
  };
  return filters?.every(passes) ?? false;
}
