import { editChange, type Change } from '#shared/pack/change.ts';
import { locate, type Location } from '#shared/pack/location.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Problem } from '#shared/pack/problem.ts';
import type { Mention } from '#shared/pack/symbols.ts';
import {
  effectiveMembers,
  hasRepeatedKey,
  type JsonMember,
  type JsonNode,
  type JsonObject,
} from '#shared/text/json/tree.ts';
import type { TextRange } from '#shared/text/text-edit.ts';
import { parseJavaDouble, type Refusal } from './coercion.ts';
import type { JsonDocumentType } from './document-type.ts';
import type {
  BooleanField,
  ConcreteField,
  Field,
  ListField,
  MapField,
  Naming,
  NumberField,
  ObjectField,
  TextField,
} from './field.ts';
import { duplicateKeyWarnings, ignoredKeyWarning } from './key-warnings.ts';
import { concrete, fieldFor, fieldOfKey, isInVersion } from './navigate.ts';
import { setOrigin } from './origin.ts';
import { describeFound, describeWanted, subjectOf, type ReadError } from './read-error.ts';

/** Walks one file's tree along its declarations, building plain values and noting all that it meets. */
export class ValueReader {
  readonly readErrors: ReadError[] = [];
  readonly warnings: Problem[] = [];
  readonly definitions: Mention[] = [];
  readonly references: Mention[] = [];
  private readonly path: (string | number)[] = [];

  constructor(
    private readonly file: PackFile,
    private readonly type: JsonDocumentType,
  ) {}

  /** Undefined for a value that is at fault. */
  read(declared: Field, node: JsonNode): unknown {
    const field = fieldFor(declared, node);
    if (field.kind === 'any') return node;
    if (node.kind === 'null') return this.refuseNull(node);
    if (field.kind === 'number') return this.readNumber(field, node);
    if (field.kind === 'boolean') return this.readBoolean(field, node);
    if (field.kind === 'text') return this.readText(field, node);
    if (field.kind === 'list') return this.readList(field, node);
    if (node.kind !== 'object' || field.kind === 'union') return this.refuseType(field, node, 'mismatch');
    return field.kind === 'map' ? this.readMap(field, node) : this.readObject(field, node);
  }

  private readAt(step: string | number, field: Field, node: JsonNode): unknown {
    this.path.push(step);
    const value = this.read(field, node);
    this.path.pop();
    return value;
  }

  private readNumber(field: NumberField, node: JsonNode): number | undefined {
    const value = field.isInteger ? this.type.coercion.integer(node) : this.type.coercion.decimal(node);
    if (typeof value === 'object') return this.refuseType(field, node, value.refused);
    const refusal = field.refuse?.(value);
    if (refusal !== undefined) return this.readError('refused', node, refusal);
    const { min = -Infinity, max = Infinity } = field;
    if (!Number.isFinite(value)) {
      this.warn('odd-number', node, `The game reads this as ${value}. Write an ordinary number, such as 0.5.`);
    } else if (value < min || value > max) {
      const bound = value < min ? `${min} or more` : `${max} or less`;
      this.warn('out-of-range', node, `${subjectOf(this.path)} should be ${bound}. ${field.outOfRange ?? ''}`.trim());
    }
    return value;
  }

  private readBoolean(field: BooleanField, node: JsonNode): boolean | undefined {
    const value = this.type.coercion.boolean(node);
    if (typeof value === 'object') return this.refuseType(field, node, value.refused);
    if (node.kind !== 'boolean' && !(node.kind === 'string' && /^(true|false)$/i.test(node.value))) {
      this.warn('odd-boolean', node, `The game reads ${describeFound(node)} as ${value}. Write true or false.`);
    }
    return value;
  }

  private readText(field: TextField, node: JsonNode): string | undefined {
    const value = this.type.coercion.text(node);
    if (typeof value === 'object') return this.refuseType(field, node, value.refused);
    const refusal = field.refuse?.(value);
    if (refusal !== undefined) return this.readError('refused', node, refusal);
    if (field.refersTo) this.references.push(this.mention(field.refersTo, value, node));
    return value;
  }

  private readList(field: ListField, node: JsonNode): unknown[] | undefined {
    let nodes: readonly JsonNode[];
    if (node.kind === 'array') nodes = node.items;
    else if (field.acceptsSingle && node.kind === 'string') nodes = node.value === '' ? [] : [node];
    else return this.refuseType(field, node, 'mismatch');
    const items: unknown[] = [];
    // Items at fault are left out, so later ones no longer stand at their written index.
    let parts: Map<number, Location> | undefined;
    for (const [index, itemNode] of nodes.entries()) {
      const item = this.readAt(index, field.item, itemNode);
      if (item === undefined) continue;
      if (items.length !== index || itemNode === node)
        (parts ??= new Map()).set(items.length, locate(this.file, itemNode));
      items.push(item);
    }
    setOrigin(items, { file: this.file, node, parts });
    return items;
  }

  private readMap(field: MapField, node: JsonObject): Map<string, unknown> | undefined {
    const refusal = field.refuse?.(node);
    if (refusal !== undefined) return this.readError('refused', { start: node.start, end: node.start + 1 }, refusal);
    const values = new Map<string, unknown>();
    for (const member of this.membersOf(node)) {
      const key = member.key.value;
      if (field.keysDefine) this.definitions.push(this.mention(field.keysDefine, key, member.key));
      const value = this.readAt(key, field.value, member.value);
      if (value !== undefined) values.set(key, value);
    }
    setOrigin(values, { file: this.file, node });
    return values;
  }

  private readObject(field: ObjectField, node: JsonObject): Record<string, unknown> {
    const { defaults, requiredKeys } = shapeOf(field, this.type.version);
    // Adding keys to a copy made with `...` is several times slower.
    const values: Record<string, unknown> = Object.assign({}, defaults);
    let missingKeys = requiredKeys;
    for (const member of this.membersOf(node)) {
      const key = member.key.value;
      const memberField = fieldOfKey(field, key);
      const isRead = memberField !== undefined && isInVersion(memberField, this.type.version);
      if (!isRead || memberField.unused !== undefined)
        this.warnings.push(ignoredKeyWarning(this.file, this.type, field, node, member));
      if (!isRead) continue;
      const onNull = memberField.onNull ?? this.type.onNull ?? 'absent';
      if (member.value.kind === 'null' && onNull !== 'fault') {
        if (onNull === 'clear') delete values[key];
        continue;
      }
      if (memberField.required) missingKeys = missingKeys.filter((required) => required !== key);
      const value = this.readAt(key, memberField, member.value);
      if (value !== undefined) values[key] = value;
    }
    for (const key of missingKeys) {
      const location = locate(this.file, { start: node.start, end: node.start + 1 });
      this.readErrors.push({
        kind: 'missing',
        location,
        path: [...this.path, key],
        message: `This ${field.noun ?? 'object'} needs "${key}".`,
      });
    }
    setOrigin(values, { file: this.file, node });
    return values;
  }

  private membersOf(node: JsonObject): readonly JsonMember[] {
    if (!hasRepeatedKey(node)) return node.members;
    this.warnings.push(...duplicateKeyWarnings(this.file, node));
    return [...effectiveMembers(node).values()];
  }

  private mention(naming: Naming, written: string, range: TextRange): Mention {
    const name = naming.normalise?.(written) ?? written;
    return {
      kind: naming.kind,
      name,
      scope: naming.isScoped ? this.file.path : undefined,
      location: locate(this.file, range),
    };
  }

  private refuseNull(node: JsonNode): undefined {
    if (node.start < node.end) return this.readError('null', node, `${subjectOf(this.path)} must not be null.`);
    const hole = jsonOf(this.file).syntaxIssues.findLast(
      ({ kind, start }) => kind === 'array-hole' && start <= node.start,
    );
    const fix = hole?.fix && editChange(hole.fix.title, this.file, hole.fix.edits);
    return this.readError('null', hole ?? node, 'Remove this comma: it adds an empty item to the list.', fix);
  }

  private refuseType(field: ConcreteField, node: JsonNode, kind: Refusal['refused']): undefined {
    const message = `${subjectOf(this.path)} must be ${describeWanted(field)}, not ${describeFound(node)}.`;
    const { start, end } = node;
    const written = jsonOf(this.file).text.slice(start, end);
    const meant =
      field.kind === 'number' && node.kind === 'string' ? parseJavaDouble(node.value.replace(',', '.')) : undefined;
    let fix: Change | undefined;
    if (field.kind === 'list') fix = editChange('Put it in a list', this.file, [{ start, end, text: `[${written}]` }]);
    else if (Number.isFinite(meant))
      fix = editChange(`Write ${meant}`, this.file, [{ start, end, text: String(meant) }]);
    return this.readError(
      kind,
      node.kind === 'object' || node.kind === 'array' ? { start, end: start + 1 } : node,
      message,
      fix,
    );
  }

  private readError(kind: ReadError['kind'], range: TextRange, message: string, fix?: Change): undefined {
    this.readErrors.push({ kind, location: locate(this.file, range), path: [...this.path], message, fix });
    return undefined;
  }

  private warn(code: string, range: TextRange, message: string): void {
    this.warnings.push({ severity: 'warning', code, location: locate(this.file, range), message });
  }
}

interface Shape {
  readonly defaults: Readonly<Record<string, unknown>>;
  readonly requiredKeys: readonly string[];
}

const shapes = new WeakMap<ObjectField, Map<string | undefined, Shape>>();

/** Worked out once a declaration, not once for each of thousands of objects. */
function shapeOf(object: ObjectField, version: string | undefined): Shape {
  const byVersion = shapes.get(object) ?? new Map<string | undefined, Shape>();
  const known = byVersion.get(version);
  if (known) return known;
  const fields = Object.entries(object.fields)
    .map(([key, field]) => ({ key, field: concrete(field) }))
    .filter(({ field }) => isInVersion(field, version));
  const shape = {
    defaults: Object.fromEntries(
      fields.flatMap(({ key, field }) => ('default' in field ? [[key, field.default]] : [])),
    ),
    requiredKeys: fields.filter(({ field }) => field.required).map(({ key }) => key),
  };
  shapes.set(object, byVersion.set(version, shape));
  return shape;
}
