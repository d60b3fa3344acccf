import { isAtLeast } from '#shared/pack/container/versions.ts';
import { dialectFrom, EXACT_JSON, LENIENT_GSON, type Dialect } from '#shared/text/json/syntax-issue.ts';

/** A span of releases that read sounds.json alike. */
export interface Era {
  /** Its first release, which is also its name in the `versions` of a field. */
  readonly since: string;
  readonly label: string;
  readonly dialect: Dialect;
}

export const LENIENT_JSON = dialectFrom(LENIENT_GSON, { allow: ['unknown-escape'] });
// From 1.12 the game stops reading at the root's last bracket.
const EXACT_ROOT = dialectFrom(EXACT_JSON, { allow: ['text-after-root', 'comment-after-root'] });
const STANDARD_JSON = dialectFrom(EXACT_ROOT, { allow: ['loose-literal', 'control-character', 'quote-escape'] });

const FIRST_ERA: Era = { since: '1.7', label: '1.7 to 1.8', dialect: LENIENT_JSON };

export const ERAS: readonly Era[] = [
  FIRST_ERA,
  { since: '1.9', label: '1.9 to 1.10', dialect: LENIENT_JSON },
  { since: '1.11', label: '1.11', dialect: LENIENT_JSON },
  { since: '1.12', label: '1.12', dialect: STANDARD_JSON },
  { since: '1.13', label: '1.13 to 1.21.5', dialect: STANDARD_JSON },
  { since: '1.21.6', label: '1.21.6 and later', dialect: EXACT_ROOT },
];

export function eraOf(version: string): Era {
  return ERAS.findLast(({ since }) => isAtLeast(version, since)) ?? FIRST_ERA;
}

export function erasFrom(version: string): string[] {
  return ERAS.map(({ since }) => since).filter((since) => isAtLeast(since, version));
}

/** The behaviours that differ between eras, each with the release that introduced it. */
const HABITS = {
  bareNameIsMinecraft: '1.9',
  referencesPassOnLevels: '1.9',
  lowerCasesPaths: '1.11',
  validatesIds: '1.13',
  jsonLanguageFiles: '1.13',
} as const;

const habitsByEra = new Map(
  ERAS.map((era) => [
    era,
    new Set(Object.entries(HABITS).flatMap(([habit, since]) => (isAtLeast(era.since, since) ? habit : []))),
  ]),
);

export function hasHabit(era: Era, habit: keyof typeof HABITS): boolean {
  return habitsByEra.get(era)?.has(habit) === true;
}
