import { grouped } from '#shared/basics/grouped.ts';
import { once } from '#shared/basics/memoize.ts';
import { shipsFile } from './history.ts';
import { gameEventOf } from './java.ts';
import { readTable } from './tables.ts';

/** One of Bedrock's own sound events. The keys are those of sound_definitions.json, and absent at their default. */
export interface BedrockGameEvent {
  readonly category?: string;
  readonly min_distance?: number;
  readonly max_distance?: number;
  /** Of its entries: one for all, or the lowest and the highest. */
  readonly volume?: number | readonly [number, number];
  readonly pitch?: number | readonly [number, number];
  readonly stream?: boolean;
  readonly is3D?: boolean;
  /** The Java events that it stands for, nearest first. */
  readonly java?: readonly string[];
}

interface BedrockTable {
  readonly java: string;
  readonly events: Readonly<Record<string, BedrockGameEvent>>;
  /** Java events whose Bedrock event is not certain. */
  readonly guesses: readonly string[];
  /** By Java's path, where Bedrock's differs. Null where it has no such file. */
  readonly paths: Readonly<Record<string, string | null>>;
}

const table = once(() => readTable('bedrock') as BedrockTable);

/** The release whose Java names this module takes and gives. */
export const javaReleaseOfBedrock = (): string => table().java;

/** Those of Bedrock 1.26.40, by name. */
export const bedrockGameEvents = once(
  (): ReadonlyMap<string, BedrockGameEvent> => new Map(Object.entries(table().events)),
);

const namesByJava = once(
  () => new Map([...bedrockGameEvents()].flatMap(([name, { java = [] }]) => java.map((key) => [key, name] as const))),
);

export const bedrockEventFor = (javaEvent: string): string | undefined => namesByJava().get(javaEvent);

export const isGuessedMatch = (javaEvent: string): boolean => table().guesses.includes(javaEvent);

const paths = once(() => new Map(Object.entries(table().paths)));
const javaPaths = once(() => grouped([...paths()].map(([java, bedrock]) => [bedrock, java])));

/** Bedrock's path below `sounds/` for one of Java's own files. */
export function bedrockFileFor(javaFile: string): string | undefined {
  if (paths().has(javaFile)) return paths().get(javaFile) ?? undefined;
  return shipsFile(table().java, javaFile) ? javaFile : undefined;
}

/** Java's own files for a path below Bedrock's `sounds/`. A few stand for two. */
export function javaFilesFor(bedrockFile: string): string[] {
  const same = bedrockFileFor(bedrockFile) === bedrockFile ? [bedrockFile] : [];
  return [...same, ...(javaPaths().get(bedrockFile) ?? [])];
}

/** The files that a Bedrock event is likely to play: those of its nearest Java event. */
export function bedrockFilesOf(name: string): string[] {
  const javaEvent = bedrockGameEvents().get(name)?.java?.[0];
  const files = javaEvent === undefined ? undefined : gameEventOf(table().java, javaEvent)?.files;
  return [...new Set(files?.flatMap((file) => bedrockFileFor(file) ?? []))];
}
