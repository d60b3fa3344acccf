import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { InputError } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { locate, type Location } from '#shared/pack/location.ts';
import { contentOf, type PackFile } from '#shared/pack/pack-file.ts';
import { positionOf } from '#shared/pack/position.ts';
import { parseJavaDouble } from '#shared/schema/coercion.ts';
import { DYNAMIC_SHEET, type SectionName } from '../names.ts';
import { cellOfKey } from './keys.ts';

// These are types and not interfaces, so that they can be printed as JSON.

export type XmlCell = { sheet: string; index: string };
export type XmlStream = { path: string; vol: number; pitch: number; looping: boolean; pause: boolean };

export type XmlEntries = {
  dynamic: { entries: XmlCell[] };
  list: { entries: string[] };
  condition: XmlCell & { symbol: string; value: string | undefined };
  set: { yes: string[]; no: string[] };
  event: { path: string[] } & Record<'vol_min' | 'vol_max' | 'pitch_min' | 'pitch_max' | 'distance', number>;
  machine: {
    allow: string[];
    restrict: string[];
    event: Record<string, string | number>[];
    /** All that are written. The mod's converter keeps the last. */
    stream: XmlStream[];
  } & Record<'fadein' | 'fadeout' | 'delay_fadein' | 'delay_fadeout', number>;
};

/** An XML database in the shape of a JSON one, before any repair. */
export interface XmlDatabase {
  readonly sections: { readonly [Section in SectionName]: Map<string, XmlEntries[Section]> };
  /** Where each entry of `sections` is written. */
  readonly locations: ReadonlyMap<object, Location>;
}

const SYMBOLS = new Map([
  ['==', 'EQUAL'],
  ['!=', 'NOT_EQUAL'],
  ['>', 'GREATER'],
  ['<', 'LESSER'],
  ['>=', 'GREATER_OR_EQUAL'],
  ['<=', 'LESSER_OR_EQUAL'],
  ['in', 'IN_LIST'],
  ['!in', 'NOT_IN_LIST'],
  ['<>', 'ALWAYS_TRUE'],
]);

const childrenOf = (parent: XmlElement, tag: string): XmlElement[] =>
  parent.children.filter((child): child is XmlElement => child instanceof XmlElement && child.name === tag);

/** The mod does not trim a value, but takes a blank one as absent. */
const valueOf = (element: XmlElement | undefined): string | undefined =>
  element?.text.trim() ? element.text : undefined;

const textIn = (parent: XmlElement, tag: string): string | undefined => valueOf(childrenOf(parent, tag)[0]);
const textsIn = (parent: XmlElement, tag: string): string[] =>
  childrenOf(parent, tag).flatMap((child) => valueOf(child) ?? []);

class EntryReader {
  constructor(private readonly file: PackFile) {}

  dynamic(element: XmlElement): XmlEntries['dynamic'] {
    const entries = childrenOf(element, 'entry').map((entry) =>
      cellOfKey(entry.attributes.sheet ?? this.refuse(entry, 'This <entry> has no "sheet".'), valueOf(entry) ?? ''),
    );
    return { entries };
  }

  list(element: XmlElement): XmlEntries['list'] {
    return { entries: textsIn(element, 'constant') };
  }

  condition(element: XmlElement): XmlEntries['condition'] {
    const dynamic = textIn(element, 'dynamickey');
    const sheet = (): string =>
      textIn(element, 'sheet') ?? this.refuse(element, 'This condition has neither <sheet> nor <dynamickey>.');
    return {
      ...(dynamic ? { sheet: DYNAMIC_SHEET, index: dynamic } : cellOfKey(sheet(), textIn(element, 'key') ?? '')),
      symbol: SYMBOLS.get(textIn(element, 'symbol') ?? '') ?? 'ALWAYS_FALSE',
      value: textIn(element, 'list') ?? textIn(element, 'constant'),
    };
  }

  set(element: XmlElement): XmlEntries['set'] {
    return { yes: textsIn(element, 'truepart'), no: textsIn(element, 'falsepart') };
  }

  event(element: XmlElement): XmlEntries['event'] {
    return {
      path: textsIn(element, 'path'),
      ...this.numbers(element, ['vol_min', 'vol_max', 'pitch_min', 'pitch_max']),
      distance: Math.trunc(this.number(element, 'metasound') ?? 0),
    };
  }

  machine(element: XmlElement): XmlEntries['machine'] {
    const streams = childrenOf(element, 'stream');
    const last = streams.at(-1);
    const seconds = (tag: string): number => (last ? (this.number(last, tag) ?? 1) : 0);
    return {
      allow: textsIn(element, 'allow'),
      restrict: textsIn(element, 'restrict'),
      fadein: seconds('fadeintime'),
      fadeout: seconds('fadeouttime'),
      delay_fadein: seconds('delaybeforefadein'),
      delay_fadeout: seconds('delaybeforefadeout'),
      event: childrenOf(element, 'eventtimed').map((timer) => ({
        event: textIn(timer, 'eventname') ?? '',
        ...this.numbers(timer, ['vol_mod', 'pitch_mod', 'delay_min', 'delay_max', 'delay_start']),
      })),
      stream: streams.map((stream) => this.stream(stream)),
    };
  }

  private stream(element: XmlElement): XmlStream {
    const flag = (tag: string): boolean =>
      (this.number(element, tag) ?? this.refuse(element, `This stream has no <${tag}>. Give it 0 or 1.`)) === 1;
    return {
      path: textIn(element, 'path') ?? '',
      vol: this.number(element, 'volume') ?? 1,
      pitch: this.number(element, 'pitch') ?? 1,
      looping: flag('islooping'),
      pause: flag('isusingpause'),
    };
  }

  /** Each tag is the JSON key without its underscore. */
  private numbers<Key extends string>(parent: XmlElement, keys: readonly Key[]): Record<Key, number> {
    const pairs = keys.map((key) => [key, this.number(parent, key.replace('_', '')) ?? 1]);
    return Object.fromEntries(pairs) as Record<Key, number>;
  }

  private number(parent: XmlElement, tag: string): number | undefined {
    const text = textIn(parent, tag);
    if (text === undefined) return undefined;
    const number = parseJavaDouble(text);
    if (Number.isFinite(number)) return number;
    return this.refuse(childrenOf(parent, tag)[0] ?? parent, `<${tag}> must be a number such as 0.5, not "${text}".`);
  }

  private refuse(element: XmlElement, message: string): never {
    const { line } = positionOf(locate(this.file, element));
    throw new InputError(`${this.file.path} cannot be converted. Line ${line}: ${message}`);
  }
}

/** The parser never reads a document type's declarations, so no entity of a file's own is resolved. */
const rootOf = memoize((file: PackFile): XmlElement | null => {
  try {
    return parseXml(contentOf(file).text, { includeOffsets: true }).root;
  } catch (error) {
    if (error instanceof RangeError) throw new InputError(`${file.path} is nested too deeply to be a database.`);
    if (!(error instanceof XmlError)) throw error;
    throw new InputError(`${file.path} is not well-formed XML. ${error.message.split('\n')[0]}.`);
  }
});

/** Throws an `InputError` for whatever makes the mod give up on the file. */
export function readXmlDatabase(file: PackFile): XmlDatabase {
  const [root, reader, locations] = [rootOf(file), new EntryReader(file), new Map<object, Location>()];
  function read<Section extends SectionName>(section: Section): Map<string, XmlEntries[Section]> {
    const entries = new Map<string, XmlEntries[Section]>();
    for (const element of root ? childrenOf(root, section) : []) {
      const { name } = element.attributes;
      if (name === undefined) continue;
      const entry = reader[section](element) as XmlEntries[Section];
      entries.set(name, entry);
      locations.set(entry, locate(file, element));
    }
    return entries;
  }
  const sections = {
    dynamic: read('dynamic'),
    list: read('list'),
    condition: read('condition'),
    set: read('set'),
    event: read('event'),
    machine: read('machine'),
  };
  return { sections, locations };
}
