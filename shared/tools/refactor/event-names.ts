import { InputError } from '#shared/basics/input-error.ts';
import { keyOf, namespaceOf } from '#shared/minecraft/ids.ts';
import { SOUND_EVENT, type Symbols } from '#shared/pack/symbols.ts';
import { isInherited, mentionsOf, type SymbolId } from './mentions.ts';

// A sound event with the name of a base pack's is no clash: that is how a pack changes the game's sounds.

export const isSoundEvent = ({ kind }: SymbolId): boolean => kind === SOUND_EVENT || kind === 'bedrock/event';

/** A key of sounds.json has no namespace, since its folder gives it. Any other name stays as it was typed. */
export function keyFor({ kind, name }: SymbolId, typed: string): string {
  if (kind !== SOUND_EVENT || !typed.includes(':')) return typed;
  const [namespace, key] = [namespaceOf(name), keyOf(typed)];
  if (namespaceOf(typed) === namespace && !key.includes(':')) return key;
  throw new InputError(`Leave out the namespace: this event stays in ${namespace}, the folder of its sounds.json.`);
}

/** Where a base pack has the event too, only the opened pack's definition moves. The uses stay with the base's. */
export function mentionsToRename(symbols: Symbols, symbol: SymbolId): Symbols {
  const all = mentionsOf(symbols, symbol);
  const own = all.definitions.filter((definition) => !isInherited(definition));
  const isPatch = isSoundEvent(symbol) && own.length > 0 && own.length < all.definitions.length;
  return isPatch ? { definitions: own, references: [] } : all;
}
