import { InputError } from '#shared/basics/input-error.ts';
import { roundTo } from '#shared/basics/numbers.ts';
import { locationOf, nodeOf } from '#shared/schema/origin.ts';
import { childOf } from '#shared/text/json/tree.ts';
import type { TextEdit } from '#shared/text/text-edit.ts';
import { machineValuesOf, writtenStreamsOf, writtenTimersOf } from '../logic/machines.ts';
import type { Expansion } from '../model.ts';

function scaled<Key extends string>(owner: Readonly<Record<Key, number>>, keys: Key[], factor: number): TextEdit[] {
  const node = nodeOf(owner);
  const textOf = (key: Key): string => String(roundTo(owner[key] * factor, 5));
  const [written, absent] = [keys.filter((key) => childOf(node, key)), keys.filter((key) => !childOf(node, key))];
  const edits = written.map((key) => ({ ...locationOf(owner, key), text: textOf(key) }));
  if (absent.length === 0) return edits;
  const comma = node.kind === 'object' && node.members.length > 0 ? ',' : '';
  const text = absent.map((key) => ` "${key}": ${textOf(key)}`).join(',') + comma;
  return [...edits, { start: node.start + 1, end: node.start + 1, text }];
}

/** Edits to the source's database that keep it as loud as it was, once it plays at the target's volume. */
export function volumeEdits(source: Expansion, target: Expansion): TextEdit[] {
  if (source.value.volumemodifier === target.value.volumemodifier) return [];
  const factor = source.value.volumemodifier / target.value.volumemodifier;
  if (!Number.isFinite(factor)) throw new InputError(`The volume of ${target.title} is 0. Raise it first.`);
  const { soundeffects } = source.database.value;
  const machines = machineValuesOf(source.database);
  return [
    ...machines.flatMap(writtenStreamsOf).flatMap((stream) => scaled(stream, ['vol'], factor)),
    ...machines.flatMap(writtenTimersOf).flatMap((timer) => scaled(timer, ['vol_mod'], factor)),
    ...[...(soundeffects?.blockchange?.values() ?? [])].flatMap((one) => scaled(one, ['vol_min', 'vol_max'], factor)),
  ];
}
