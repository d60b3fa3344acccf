import { InputError } from '#shared/basics/input-error.ts';
import { LIMITS } from '#shared/basics/limits.ts';

// A reader for the NBT of saves. It steps over all that is not asked for, and leaves the large arrays where they are.

/** The keys to read, each with what to read of its value. A list is read as each of its items. `true` reads all. */
export type Wanted = true | { readonly [key: string]: Wanted };

/** Longs stay as big-endian bytes, because going through `BigInt` would take most of a chunk's time. */
export class LongArray {
  constructor(readonly bytes: DataView) {}

  get length(): number {
    return this.bytes.byteLength / 8;
  }
}

export type Tag = number | string | Uint8Array | Int32Array | LongArray | readonly Tag[] | Tags;

export interface Tags {
  readonly [key: string]: Tag | undefined;
}

const enum Type {
  End,
  Byte,
  Short,
  Int,
  Long,
  Float,
  Double,
  Bytes,
  Text,
  List,
  Compound,
  Ints,
  Longs,
}

/** By type. 0 for those whose size varies. */
const FIXED_BYTES = [0, 1, 2, 4, 8, 4, 8];

const utf8 = new TextDecoder();
/** By hash. The same few hundred keys and ids come in every chunk. */
const knownTexts = Array.from({ length: 4096 }, () => '');
const LONGEST_KNOWN_TEXT = 100;

function textBetween(bytes: Uint8Array, start: number, end: number): string {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + (bytes[at] as number)) | 0;
  const slot = hash & (knownTexts.length - 1);
  const known = knownTexts[slot] as string;
  let isSame = known.length === end - start;
  for (let at = start; isSame && at < end; at++) isSame = known.charCodeAt(at - start) === bytes[at];
  if (isSame) return known;
  const text = utf8.decode(bytes.subarray(start, end));
  // Only in ASCII is each character one byte.
  if (text.length === end - start && text.length <= LONGEST_KNOWN_TEXT) knownTexts[slot] = text;
  return text;
}

class NbtReader {
  private readonly view: DataView;
  private offset = 0;
  private valueCount = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  root(wanted: Wanted): Tags {
    if (this.type() !== Type.Compound) throw new InputError('it is not NBT');
    this.skip(Type.Text, 0);
    return this.compound(wanted, 1);
  }

  /** Returns where they start. */
  private take(byteCount: number): number {
    const start = this.offset;
    if (byteCount < 0 || byteCount > this.bytes.length - start) throw new InputError('its data is cut short');
    this.offset += byteCount;
    return start;
  }

  private type(): Type {
    const type = this.bytes[this.take(1)] as number;
    if (type > Type.Longs) throw new InputError('its data is garbled');
    return type;
  }

  private int(): number {
    return this.view.getInt32(this.take(4));
  }

  private text(): string {
    const start = this.take(this.view.getUint16(this.take(2)));
    return textBetween(this.bytes, start, this.offset);
  }

  private requireLevel(level: number): void {
    if (level > LIMITS.nestingLevels)
      throw new InputError(`it is nested more than ${LIMITS.nestingLevels} levels deep`);
  }

  /** Every item takes at least a byte, so a false length runs into the end of the data. */
  private lengthOfList(itemType: Type): number {
    const length = this.int();
    if (length > 0 && itemType === Type.End) throw new InputError('its data is garbled');
    return Math.max(0, length);
  }

  private compound(wanted: Wanted, level: number): Tags {
    this.requireLevel(level);
    const tags: Record<string, Tag> = {};
    for (let type = this.type(); type !== Type.End; type = this.type()) {
      const key = this.text();
      const inner = wanted === true ? key !== '__proto__' : Object.hasOwn(wanted, key) && wanted[key];
      if (inner) tags[key] = this.value(type, inner, level);
      else this.skip(type, level);
    }
    return tags;
  }

  private value(type: Type, wanted: Wanted, level: number): Tag {
    const { view, bytes } = this;
    if (++this.valueCount > LIMITS.valueCount)
      throw new InputError(`it holds more than ${LIMITS.valueCount.toLocaleString('en')} values`);
    switch (type) {
      case Type.Byte:
        return view.getInt8(this.take(1));
      case Type.Short:
        return view.getInt16(this.take(2));
      case Type.Int:
        return this.int();
      case Type.Long:
        return Number(view.getBigInt64(this.take(8)));
      case Type.Float:
        return view.getFloat32(this.take(4));
      case Type.Double:
        return view.getFloat64(this.take(8));
      case Type.Bytes:
        return bytes.subarray(this.take(this.int()), this.offset);
      case Type.Text:
        return this.text();
      case Type.List:
        return this.list(wanted, level + 1);
      case Type.Ints: {
        const start = this.take(4 * this.int());
        const ints = new Int32Array((this.offset - start) / 4);
        for (let index = 0; index < ints.length; index++) ints[index] = view.getInt32(start + 4 * index);
        return ints;
      }
      case Type.Longs: {
        const start = this.take(8 * this.int());
        return new LongArray(new DataView(bytes.buffer, bytes.byteOffset + start, this.offset - start));
      }
      default:
        return this.compound(wanted, level + 1);
    }
  }

  private list(wanted: Wanted, level: number): Tag[] {
    this.requireLevel(level);
    const itemType = this.type();
    const items: Tag[] = [];
    for (let left = this.lengthOfList(itemType); left > 0; left--) items.push(this.value(itemType, wanted, level));
    return items;
  }

  private skip(type: Type, level: number): void {
    if (type <= Type.Double) this.take(FIXED_BYTES[type] as number);
    else if (type === Type.Text) this.take(this.view.getUint16(this.take(2)));
    else if (type === Type.Bytes) this.take(this.int());
    else if (type === Type.Ints) this.take(4 * this.int());
    else if (type === Type.Longs) this.take(8 * this.int());
    else if (type === Type.List) {
      this.requireLevel(level + 1);
      const itemType = this.type();
      for (let left = this.lengthOfList(itemType); left > 0; left--) this.skip(itemType, level + 1);
    } else {
      this.requireLevel(level + 1);
      for (let member = this.type(); member !== Type.End; member = this.type()) {
        this.skip(Type.Text, level);
        this.skip(member, level + 1);
      }
    }
  }
}

/** Reads unpacked NBT. The message of its `InputError` is a clause: "its data is cut short". */
export const readTags = (bytes: Uint8Array, wanted: Wanted): Tags => new NbtReader(bytes).root(wanted);

const NO_TAGS: Tags = {};

// Each of these takes a tag of any other type as absent, as the game does.

export function tagsIn(tag: Tag | undefined): Tags {
  return typeof tag === 'object' && Object.getPrototypeOf(tag) === Object.prototype ? (tag as Tags) : NO_TAGS;
}

export const itemsIn = (tag: Tag | undefined): readonly Tag[] => (Array.isArray(tag) ? tag : []);
export const numberIn = (tag: Tag | undefined): number | undefined => (typeof tag === 'number' ? tag : undefined);
export const textIn = (tag: Tag | undefined): string | undefined => (typeof tag === 'string' ? tag : undefined);
