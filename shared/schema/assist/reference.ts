import { sentenceCase } from '#shared/basics/words.ts';
import type { DocumentType, JsonDocumentType, PropertiesDocumentType } from '../document-type.ts';
import type { ConcreteField, Field, ObjectField } from '../field.ts';
import { concrete } from '../navigate.ts';
import { asSentence, choicesOf, defaultOf, limitsOf, typeNameOf } from './describe.ts';

type Row = readonly [key: string, field: ConcreteField];

/** The heading of each object, by its `signatureOf`, in the order in which a reader meets them. */
type Catalogue = Map<string, { readonly heading: string; readonly object: ObjectField; readonly helps: Set<string> }>;

/** With fewer keys, repeating them is easier to read than a link. */
const MIN_ROWS_TO_SHARE = 4;

const prose = (text: string): string => text.replaceAll(/[\\|<*[]/g, '\\$&').replaceAll(/\s+/g, ' ');
const code = (text: string): string => `\`${text.replaceAll('|', '\\|')}\``;
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replaceAll(/[^\w -]/g, '')
    .replaceAll(' ', '-');
const link = (text: string, heading: string): string => `[${prose(text)}](#${anchorOf(heading)})`;

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function rowsOf({ fields, patternFields = [] }: ObjectField): Row[] {
  const patterns = patternFields.map(({ example, field }) => [example, field] as const);
  return [...Object.entries(fields), ...patterns].map(([key, field]) => [key, concrete(field)]);
}

/** The same for objects that are declared alike, however often the declaration was copied. */
function signatureOf(object: ObjectField): string {
  return JSON.stringify(rowsOf(object).map(([key, field]) => [key, field.help, typeNameOf(field), defaultOf(field)]));
}

function objectsIn(declared: Field, within: readonly Field[] = []): ObjectField[] {
  const field = concrete(declared);
  const inside = (inner: Field): ObjectField[] => objectsIn(inner, [...within, field]);
  if (within.includes(field)) return [];
  if (field.kind === 'list') return inside(field.item);
  if (field.kind === 'map') return inside(field.value);
  if (field.kind === 'union') return field.options.flatMap(inside);
  return field.kind === 'object' ? [field] : [];
}

function catalogueOf(types: readonly JsonDocumentType[]): Catalogue {
  const catalogue: Catalogue = new Map();
  const anchors = new Set(['files']);
  const queue = types.map(({ title, root }) => ({ label: title, place: title, field: root }));
  for (const { label, place, field } of queue) {
    for (const object of objectsIn(field)) {
      const signature = signatureOf(object);
      const known = catalogue.get(signature);
      known?.helps.add(object.help);
      if (known) continue;
      const name = object.noun === undefined ? label : sentenceCase(object.noun);
      let heading = anchors.has(anchorOf(name)) && name !== place ? `${name} in ${place}` : name;
      for (let count = 2; anchors.has(anchorOf(heading)); count++) heading = `${name} ${count}`;
      anchors.add(anchorOf(heading));
      catalogue.set(signature, { heading, object, helps: new Set([object.help]) });
      for (const [key, member] of rowsOf(object)) queue.push({ label: sentenceCase(key), place, field: member });
    }
  }
  return catalogue;
}

function linkedTypeOf(field: Field, catalogue: Catalogue): string {
  const formatName = (name: string, object: ObjectField): string =>
    link(name, catalogue.get(signatureOf(object))?.heading ?? name);
  return typeNameOf(field, { formatName });
}

function cellsOf([key, field]: Row, catalogue: Catalogue): string[] {
  const fallback = defaultOf(field);
  const choices = choicesOf(field).map(([choice, help]) => code(choice) + (help ? `: ${prose(asSentence(help))}` : ''));
  const meaning = [field.help, field.unused].flatMap((text) => (text ? prose(text) : []));
  return [
    code(key) + (field.versions ? ` (version ${field.versions.join(', ')})` : ''),
    [linkedTypeOf(field, catalogue), ...limitsOf(field).map(prose)].join(', '),
    field.required ? 'required' : fallback ? code(fallback) : prose(field.whenAbsent ?? ''),
    [[...new Set(meaning)].join(' '), ...choices].join('<br>'),
  ];
}

function tablesOf(rows: readonly Row[], catalogue: Catalogue): string[] {
  const sections = new Set([undefined, ...rows.map(([, field]) => field.section)]);
  return [...sections].flatMap((section) => {
    const cells = rows.filter(([, field]) => field.section === section).map((row) => cellsOf(row, catalogue));
    if (cells.length === 0) return [];
    const keys = table(['Key', 'Type', 'Default', 'Meaning'], cells);
    return section === undefined ? keys : [`**${prose(section)}**`, keys];
  });
}

/** Keys that an earlier object has too are only named. */
function objectSections(catalogue: Catalogue): string[] {
  const firstHeadings = new Map<string, string>();
  return [...catalogue.values()].flatMap(({ heading, object, helps }) => {
    const rowsByHeading = new Map<string, Row[]>();
    const rows = rowsOf(object);
    for (const row of rows) {
      const printed = cellsOf(row, catalogue).join('|');
      const first = firstHeadings.get(printed) ?? heading;
      firstHeadings.set(printed, first);
      rowsByHeading.set(first, [...(rowsByHeading.get(first) ?? []), row]);
    }
    const shared = [...rowsByHeading].filter(([first, { length }]) => first !== heading && length >= MIN_ROWS_TO_SHARE);
    const ownRows = rows.filter((row) => !shared.some(([, named]) => named.includes(row)));
    const pointers = shared.map(
      ([first, named]) => `As in ${link(first, first)}: ${named.map(([key]) => code(key)).join(', ')}.`,
    );
    // The help of a range is about one of its uses, such as temperature.
    const introduction = helps.size === 1 ? [prose(object.help)] : [];
    return [`## ${heading}`, ...introduction, ...tablesOf(ownRows, catalogue), ...pointers];
  });
}

function propertiesSections({ title, help, keys }: PropertiesDocumentType): string[] {
  const tables = [...new Set(keys.map(({ section }) => section))].flatMap((heading) => {
    const rows = keys
      .filter(({ section }) => section === heading)
      .map(({ example, meaning }) => [code(example), prose(meaning)]);
    return [`**${prose(heading)}**`, table(['Example', 'Meaning'], rows)];
  });
  return [`## ${title}`, prose(help), ...tables];
}

/** A Markdown page that lists every key of a format's files. */
export function referencePage(formatId: string, documentTypes: readonly DocumentType[]): string {
  const types = documentTypes.filter((type) => type.language === 'json');
  const catalogue = catalogueOf(types);
  const files = types.map(({ title, root }) => [
    prose(title),
    linkedTypeOf(root, catalogue),
    prose(concrete(root).help),
  ]);
  const blocks = [
    `# Reference: ${formatId}`,
    'Made from the field declarations by `npm run make-reference`. A key marked with a version is read by that version only.',
    '## Files',
    table(['File', 'Holds', 'Meaning'], files),
    ...objectSections(catalogue),
    ...documentTypes.filter((type) => type.language === 'properties').flatMap(propertiesSections),
  ];
  return `${blocks.join('\n\n')}\n`;
}
