import { InputError } from '#shared/basics/input-error.ts';
import { byCodeUnit } from '#shared/basics/words.ts';

// The game's text form of entity data: {Health:20.0f,Tags:["tame"]}.

export type Tag =
  | { readonly kind: 'compound'; readonly members: ReadonlyMap<string, Tag> }
  /** `arrayType` is the letter of `[I;1,2]`. */
  | { readonly kind: 'list'; readonly items: readonly Tag[]; readonly arrayType?: string | undefined }
  | { readonly kind: 'number'; readonly value: number; readonly printed: string }
  | { readonly kind: 'string'; readonly value: string };

/** The game's own limit. */
const MAX_DEPTH = 512;
const BARE_WORD = /[\w.+-]+/y;
const QUOTED = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/y;
const WHOLE_NUMBER = /^([+-]?\d+)([bsl]?)$/i;
const DECIMAL = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([fd]?)$/i;

function scalarOf(word: string): Tag {
  if (word === 'true' || word === 'false') return scalarOf(word === 'true' ? '1b' : '0b');
  const [, whole, size = ''] = WHOLE_NUMBER.exec(word) ?? [];
  if (whole !== undefined) {
    const printed = `${BigInt(whole)}${size.toLowerCase().replace('l', 'L')}`;
    return { kind: 'number', value: Number(whole), printed };
  }
  const [, decimal, precision] = DECIMAL.exec(word) ?? [];
  if (decimal === undefined) return { kind: 'string', value: word };
  const digits = /[.e]/i.test(decimal) ? decimal : `${decimal}.0`;
  return { kind: 'number', value: Number(decimal), printed: digits + (precision?.toLowerCase() || 'd') };
}

class Reader {
  private position = 0;

  constructor(private readonly text: string) {}

  readAll(): Tag {
    const tag = this.readTag(0);
    this.take(/\s*/y);
    return this.position === this.text.length ? tag : this.refuse('nothing more');
  }

  private take(pattern: RegExp): string | undefined {
    while (/\s/.test(this.text.charAt(this.position))) this.position++;
    pattern.lastIndex = this.position;
    const taken = pattern.exec(this.text)?.[0];
    this.position += taken?.length ?? 0;
    return taken;
  }

  private refuse(expected: string): never {
    throw new InputError(`expected ${expected} at character ${this.position + 1}`);
  }

  private takeQuoted(): string | undefined {
    return this.take(QUOTED)
      ?.slice(1, -1)
      .replaceAll(/\\([^])/g, '$1');
  }

  private readTag(depth: number): Tag {
    if (depth > MAX_DEPTH) this.refuse(`at most ${MAX_DEPTH} levels of nesting`);
    if (this.take(/\{/y))
      return { kind: 'compound', members: new Map(this.readUntil(/\}/y, '}', () => this.readMember(depth))) };
    if (this.take(/\[/y)) {
      const arrayType = this.take(/[BIL];/y)?.charAt(0);
      return { kind: 'list', arrayType, items: this.readUntil(/\]/y, ']', () => this.readTag(depth + 1)) };
    }
    const quoted = this.takeQuoted();
    if (quoted !== undefined) return { kind: 'string', value: quoted };
    return scalarOf(this.take(BARE_WORD) ?? this.refuse('a value'));
  }

  private readMember(depth: number): [string, Tag] {
    const key = this.takeQuoted() ?? this.take(BARE_WORD) ?? this.refuse('a key');
    if (!this.take(/:/y)) this.refuse('a colon');
    return [key, this.readTag(depth + 1)];
  }

  private readUntil<Item>(closer: RegExp, closerName: string, readItem: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.take(closer)) {
      items.push(readItem());
      if (this.take(closer)) break;
      if (!this.take(/,/y)) this.refuse(`a comma or ${closerName}`);
    }
    return items;
  }
}

/** Throws an `InputError` whose message is a clause: "expected a colon at character 8". */
export const parseSnbt = (text: string): Tag => new Reader(text).readAll();

const quote = (text: string): string => `"${text.replaceAll(/["\\]/g, '\\$&')}"`;

/** As the game prints it: without spaces, and with sorted keys. */
export function printSnbt(tag: Tag): string {
  switch (tag.kind) {
    case 'string':
      return quote(tag.value);
    case 'number':
      return tag.printed;
    case 'list': {
      const items = tag.items.map(printSnbt).join(',');
      return tag.arrayType ? `[${tag.arrayType};${items.toUpperCase()}]` : `[${items}]`;
    }
    case 'compound': {
      const members = [...tag.members].sort(([a], [b]) => byCodeUnit(a, b));
      return `{${members.map(([key, value]) => `${/^[\w.+-]+$/.test(key) ? key : quote(key)}:${printSnbt(value)}`).join(',')}}`;
    }
  }
}
