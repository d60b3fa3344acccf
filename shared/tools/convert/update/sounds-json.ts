import { InputError } from '#shared/basics/input-error.ts';
import { hasHabit } from '#shared/minecraft/eras.ts';
import { keyOf, targetIdOf, withoutMinecraft } from '#shared/minecraft/ids.ts';
import { originOf } from '#shared/minecraft/sounds/carry.ts';
import { gameEventOf } from '#shared/minecraft/sounds/java.ts';
import { contentOf, fileFromText, jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import { parseReadError } from '#shared/schema/read.ts';
import { isInMinecraft } from '#shared/sound-events/game-names.ts';
import type { EventDefinition, SoundEntry, SoundsFile } from '#shared/sound-events/sounds-file.ts';
import { removeEntry } from '#shared/text/json/layout-edits.ts';
import { parseJson } from '#shared/text/json/parse.ts';
import { printJsonFile, type JsonInput } from '#shared/text/json/print.ts';
import { childOf, itemsOf, plainValueOf, type JsonNode } from '#shared/text/json/tree.ts';
import { applyEdits, type TextEdit, type TextRange } from '#shared/text/text-edit.ts';
import type { AudioPaths } from './audio-paths.ts';
import type { EventNames } from './event-names.ts';
import type { UpdateJob } from './job.ts';

const rewritten = ({ start, end }: TextRange, value: string): TextEdit => ({ start, end, text: JSON.stringify(value) });

/** Takes the members or items at these places out of a part of a text, the last first. */
function without(text: string, partOf: (root?: JsonNode) => JsonNode | undefined, places: readonly number[]): string {
  return places.reduceRight((rest, place) => {
    const part = partOf(parseJson(rest).root);
    return part?.kind === 'object' || part?.kind === 'array' ? applyEdits(rest, removeEntry(rest, part, place)) : rest;
  }, text);
}

/** Rewrites one sounds.json, and leaves alone every byte that can stay. */
export class SoundsJsonUpdate {
  private readonly text: string;

  constructor(
    private readonly job: UpdateJob,
    private readonly source: SoundsFile,
    private readonly events: EventNames,
    private readonly audio: AudioPaths,
  ) {
    this.text = contentOf(source.file).text;
  }

  result(): PackFile {
    const { file, events } = this.source;
    if (jsonOf(file).root?.kind !== 'object')
      throw new InputError(`${file.path} lists its events in [ ]. Write them as one object in { }, and update again.`);
    const edited = applyEdits(
      this.text,
      events.flatMap((event) => this.editsOf(event)),
    );
    const memberIds = events.flatMap(({ id }): readonly (string | undefined)[] => {
      const ids = this.events.idsFor(id);
      return ids.length > 0 ? ids : [undefined];
    });
    const gone = memberIds.flatMap((id, place) => (id === undefined ? place : []));
    const text = without(edited, (root) => root, gone);
    const updated = text === this.text ? file : fileFromText(file.path, { text, encoding: 'utf-8' });
    const { root } = jsonOf(updated);
    if (!root || !parseReadError(updated, this.job.targetEra.dialect)) return updated;
    this.job.notesOn(file.path).add('json-rewritten');
    return fileFromText(file.path, { text: printJsonFile(plainValueOf(root) as JsonInput), encoding: 'utf-8' });
  }

  /** The parts of an event that was split follow each other. */
  private editsOf(event: EventDefinition): TextEdit[] {
    const { key, location, node } = event;
    const colon = this.text.slice(location.end, node.start);
    const gap = /\s*$/.exec(this.text.slice(Math.max(0, location.start - 80), location.start))?.[0] ?? '';
    const members = this.events.idsFor(event.id).map((id) => {
      const name = keyOf(id) === key ? this.text.slice(location.start, location.end) : JSON.stringify(keyOf(id));
      return name + colon + this.bodyOf(event, id);
    });
    return members.length > 0 ? [{ start: location.start, end: node.end, text: members.join(`,${gap}`) }] : [];
  }

  private bodyOf(event: EventDefinition, newId: string): string {
    const { node, entries } = event;
    const notes = this.job.notesOn(event.id, event.location);
    const edits = this.subtitleEdits(event, newId);
    const items = itemsOf(childOf(node, 'sounds'));
    const gone: number[] = [];
    for (const entry of entries) {
      const { location, target, isReference } = entry;
      const id = isReference ? this.events.idsFor(target)[0] : this.audio.idFor(target);
      if (id === undefined) {
        gone.push(items.findIndex(({ start, end }) => start <= location.start && location.end <= end));
        notes.addWith('entry-removed', [keyOf(target)]);
      } else if (!this.stillNames(entry, id)) {
        edits.push(rewritten(location, entry.name.includes(':') ? id : withoutMinecraft(id)));
        notes.add('entry-renamed');
      }
    }
    const inBody = edits.map((edit) => ({ ...edit, start: edit.start - node.start, end: edit.end - node.start }));
    const body = applyEdits(this.text.slice(node.start, node.end), inBody);
    const hasCategories = !hasHabit(this.job.targetEra, 'bareNameIsMinecraft');
    const members = node.kind === 'object' && !hasCategories ? node.members : [];
    const categories = members.flatMap(({ key }, place) => (key.value === 'category' ? place : []));
    if (categories.length > 0) notes.add('category');
    return without(
      without(body, (root) => childOf(root, 'sounds'), gone),
      (root) => root,
      categories,
    );
  }

  private stillNames({ name, isReference }: SoundEntry, id: string): boolean {
    return targetIdOf(name, isReference, this.source.namespace, this.job.targetEra) === id;
  }

  /** An event that kept the game's subtitle gets the new one. */
  private subtitleEdits({ id, node, values }: EventDefinition, newId: string): TextEdit[] {
    const { releases, target } = this.job;
    const written = childOf(node, 'subtitle');
    const origin = written && isInMinecraft(id) ? originOf(releases, 'events', keyOf(id), target) : undefined;
    if (!written || !origin || gameEventOf(origin, keyOf(id))?.subtitle !== values?.subtitle) return [];
    const subtitle = gameEventOf(target, keyOf(newId))?.subtitle;
    return subtitle === undefined || subtitle === values?.subtitle ? [] : [rewritten(written, subtitle)];
  }
}
