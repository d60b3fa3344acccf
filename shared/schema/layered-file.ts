import { attempt, InputError } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { copyOf, type FileChange } from '#shared/pack/change.ts';
import { editableJsonOf } from '#shared/pack/outline-actions.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import type { JsonEditor } from '#shared/text/json/edit.ts';
import { parseJson, type JsonDocument } from '#shared/text/json/parse.ts';
import { printJsonFile, RawJson, type JsonInput } from '#shared/text/json/print.ts';
import type { JsonPath } from '#shared/text/json/tree.ts';
import {
  isMap,
  isSameValue,
  jsonValueOf,
  matchingPath,
  rewrittenAs,
  valueAt,
  type JsonValue,
} from '#shared/text/json/value.ts';
import { applyEdits, editBetween } from '#shared/text/text-edit.ts';
import type { JsonDocumentType } from './document-type.ts';
import type { Layering } from './layering.ts';
import { readFile } from './read.ts';

const TOP_COPY_WINS: Layering = { merge: (_, upper) => upper, patch: (_, wanted) => wanted, replacesAll: () => true };

export const valueOfFile = memoize((file: PackFile): JsonValue => jsonValueOf(jsonOf(file).root));

function isSkipped(file: PackFile, type: JsonDocumentType): boolean {
  const { value, readErrors } = readFile(file, type);
  return value === undefined || readErrors.some(({ kind }) => kind === 'mismatch');
}

/** A key to a line even while it is short, since later edits follow the layout that they find. */
function newFileText(value: JsonValue): string {
  if (!isMap(value)) return printJsonFile(value);
  const spelled = (member: JsonValue): JsonInput =>
    member instanceof Object ? member : new RawJson(JSON.stringify(member));
  return printJsonFile(new Map(Array.from(value, ([key, member]) => [key, spelled(member)])));
}

/** What the opened pack's copy must hold. */
export interface OwnText {
  readonly text: string;
  /** False if the base packs have that effect alone. */
  readonly isNeeded: boolean;
}

/**
 * One JSON file as all the packs of a stack make it together. Edit the merged value as if it were one file, and get the
 * least that the opened pack must hold for that effect. It works alike whether the file is a base pack's, patched
 * already, the opened pack's alone, or not there yet.
 *
 *     const region = LayeredFile.in(stack, path, type);
 *     const files = region.edit((json) => appendItem(json, ['bad-features'], 'rock'));
 *
 * Make all edits to one file in one call (`inSequence`), or go through `changedStack` in between. Whatever writes
 * throws an `InputError` if no pack can have the effect, or if the opened pack's copy has a syntax error.
 */
export class LayeredFile {
  /** What the base packs come to. Undefined if none has a copy. */
  readonly inherited: JsonValue | undefined;
  /** With the opened pack's copy on top. Null if no pack has the file. */
  readonly merged: JsonValue;
  /** The base packs' copies that count, lowest first. */
  readonly bases: readonly PackFile[];
  private readonly layering: Layering;
  private mergedJson: JsonDocument | undefined;

  /** `path` is where the game finds the file. */
  constructor(
    readonly path: string,
    type: JsonDocumentType,
    bases: readonly PackFile[],
    readonly own: PackFile | undefined,
  ) {
    const layering = (this.layering = type.layering ?? TOP_COPY_WINS);
    const loaded = type.layering ? bases.filter((file) => !isSkipped(file, type)) : [];
    this.bases = loaded.length > 0 ? loaded : bases.slice(-1);
    this.inherited = this.bases.map(valueOfFile).reduce<JsonValue | undefined>(layering.merge, undefined);
    const written = own && valueOfFile(own);
    if (written === undefined) this.merged = this.inherited ?? null;
    else this.merged = this.inherited === undefined ? written : layering.merge(this.inherited, written);
  }

  static in(stack: PackStack, path: string, type: JsonDocumentType): LayeredFile {
    const bases = stack.copies(path).filter(({ basePack }) => basePack !== undefined);
    return new LayeredFile(path, type, bases, stack.own.files.get(path));
  }

  /** The merged value as a document. It is a pack's own text wherever one copy says it all. */
  get json(): JsonDocument {
    const top = this.own ?? this.bases.at(-1);
    const isTop = top !== undefined && isSameValue(valueOfFile(top), this.merged);
    if (!top) return parseJson('');
    return (this.mergedJson ??= isTop ? jsonOf(top) : parseJson(printJsonFile(this.merged)));
  }

  /** The opened pack's copy leaves nothing of the lower ones. */
  get isWholeCopy(): boolean {
    return this.own !== undefined && this.layering.replacesAll?.(valueOfFile(this.own)) === true;
  }

  /** It is a whole copy, though a patch would do. The author chose that, so edits leave it whole. */
  get canShrink(): boolean {
    const { inherited, merged, layering } = this;
    if (inherited === undefined || !this.isWholeCopy) return false;
    const patch = attempt(() => layering.patch(inherited, merged, undefined));
    return !(patch instanceof InputError) && !layering.replacesAll?.(patch);
  }

  /** What the base packs have for a place in `merged`. */
  inheritedAt(jsonPath: JsonPath): JsonValue | undefined {
    const there = matchingPath(this.merged, this.inherited, jsonPath.slice(0, -1));
    const step = jsonPath.at(-1);
    // A key may be one that the opened pack took away.
    const place = typeof step === 'string' ? [...there, step] : matchingPath(this.merged, this.inherited, jsonPath);
    return place.length === jsonPath.length ? valueAt(this.inherited, place) : undefined;
  }

  /** Where a place of the merged file is in the opened pack's copy, once that holds `text`. */
  ownPathIn({ text }: OwnText, jsonPath: JsonPath): JsonPath {
    const written = jsonValueOf(parseJson(text).root);
    const merged = this.inherited === undefined ? written : this.layering.merge(this.inherited, written);
    return matchingPath(merged, written, jsonPath);
  }

  /**
   * Gives the opened pack a copy to edit as code, which changes nothing yet. It is whole unless that would double
   * things.
   */
  get override(): FileChange[] {
    const { inherited, layering, path } = this;
    const top = this.bases.at(-1);
    if (this.own || !top || inherited === undefined) return [];
    const isNeutral = (copy: JsonValue): boolean => isSameValue(layering.merge(inherited, copy), inherited);
    if (isNeutral(valueOfFile(top))) return [copyOf(top, path)];
    const text = newFileText(isNeutral(inherited) ? inherited : layering.patch(inherited, inherited, undefined));
    return [{ kind: 'create', path, text }];
  }

  /** For an edit of `json`. */
  ownTextAfter(editor: JsonEditor): OwnText {
    if (this.own) editableJsonOf(this.own);
    const text = applyEdits(this.json.text, editor(this.json));
    if (this.isEditedInPlace) return { text, isNeeded: true };
    const wanted = jsonValueOf(parseJson(text).root);
    if (this.layering === TOP_COPY_WINS) return { text, isNeeded: !isSameValue(wanted, this.inherited) };
    return this.smallestTextFor(wanted);
  }

  /** Even in place of a whole copy. */
  smallestTextFor(wanted: JsonValue): OwnText {
    const { inherited, own, layering } = this;
    if (inherited === undefined) return { text: this.textOf(wanted, own), isNeeded: true };
    const patch = layering.patch(inherited, wanted, own && valueOfFile(own));
    const isWhole = layering.replacesAll?.(patch) === true;
    // A new whole copy starts from the base's text, for its layout and comments.
    const text = this.textOf(
      patch,
      own && isWhole === this.isWholeCopy ? own : isWhole ? this.bases.at(-1) : undefined,
    );
    const isEmptied = !layering.showsOwnAlone || isSameValue(patch, new Map());
    return { text, isNeeded: !isEmptied || !isSameValue(layering.merge(inherited, patch), inherited) };
  }

  /** The change for an edit of `json`, whose paths are those of `merged`. */
  edit(editor: JsonEditor): FileChange[] {
    return this.changeTo(this.ownTextAfter(editor));
  }

  /** The change after which the file acts as `wanted`. */
  set(wanted: JsonValue): FileChange[] {
    if (!this.isEditedInPlace) return this.changeTo(this.smallestTextFor(wanted));
    return this.changeTo({ text: this.textOf(wanted, this.own), isNeeded: true });
  }

  changeTo({ text, isNeeded }: OwnText): FileChange[] {
    if (!this.own) return isNeeded ? [{ kind: 'create', path: this.path, text }] : [];
    const [{ path }, before] = [this.own, jsonOf(this.own).text];
    if (!isNeeded) return [{ kind: 'delete', path }];
    return text === before ? [] : [{ kind: 'edit', path, edits: [editBetween(before, text)] }];
  }

  private get isEditedInPlace(): boolean {
    return this.inherited === undefined || this.canShrink;
  }

  private textOf(value: JsonValue, like: PackFile | undefined): string {
    return like ? rewrittenAs(editableJsonOf(like), value) : newFileText(value);
  }
}
