import { keyOf, namespaceOf, withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { SymbolKind } from '#shared/pack/symbols.ts';

export const FORMAT_ID = 'esf';
export const RULES_TYPE_ID = 'esf/rules';

/** An .ogg under `esf/`, as `namespace:path`. */
export const ESF_AUDIO: SymbolKind = 'esf/audio';
/** A variant's number, scoped to the rules file of its event. */
export const VARIANT: SymbolKind = 'esf/variant';

/** The suffix that stands for the sound that the event has without the mod. */
export const ORDINARY = 1;

const ESF_PATH = /^(?:[^/]+\/)?assets\/([^/]+)\/esf\/(.+?)(?:\.(?:properties|json|ogg))?$/i;

export const isEsfPath = (path: string): boolean => path.includes('/esf/') && ESF_PATH.test(path);

/** What all the paths of an event's files start with. */
export const stemOf = (event: string): string =>
  `assets/${namespaceOf(event)}/esf/${keyOf(event).replaceAll('.', '/')}`;
export const rulesPathOf = (event: string): string => `${stemOf(event)}.properties`;
export const variantPathOf = (event: string, suffix: number, extension: 'json' | 'ogg'): string =>
  `${stemOf(event)}${suffix}.${extension}`;
export const esfAudioPathOf = (id: string): string => `assets/${namespaceOf(id)}/esf/${keyOf(id)}.ogg`;

/** `namespace:path` of a file under `esf/`, without its extension. */
export const esfIdOf = (path: string): string => path.replace(ESF_PATH, '$1:$2');
/** The event that a rules file, or a stem, is for. */
export const eventOf = (path: string): string => esfIdOf(path).replaceAll('/', '.');

/** Names a rule, or an event that has none, in the list of what is playing. */
export const soundIdOf = (event: string, rule?: number): string =>
  withoutMinecraft(event) + (rule === undefined ? '' : `/rule-${rule}`);

/** The keys of the outline's items. */
export const EVENTS_KEY = 'events';
export const ruleKeyOf = (number: number): string => `rule ${number}`;
