import { byCodeUnit } from '#shared/basics/words.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { TextTest } from './text.ts';

/** `oak_slab[type=top]` as `oak_slab` and `oak_slab:type=top`. */
function formsOf(block: string): { short: string; long: string } {
  const [id = '', states = ''] = block.toLowerCase().split(/[[\]]/);
  const short = withoutMinecraft(id);
  const nameOf = (state: string): string => state.split('=')[0] ?? '';
  const sorted = (states.match(/[^,\s]+/g) ?? []).sort((a, b) => byCodeUnit(nameOf(a), nameOf(b)));
  return { short, long: [short, ...sorted].join(':') };
}

export function matchesBlock({ entries, matches }: TextTest, block: string): boolean {
  const { short, long } = formsOf(block);
  if (matches(short)) return true;
  if (entries.length === 0) return matches(long);
  return entries.some((entry) => entry.includes(':') && entry.split(':').every((part) => long.includes(part)));
}
