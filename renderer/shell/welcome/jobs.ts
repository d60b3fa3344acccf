import { PawPrint, Puzzle, Replace, Trees, type LucideIcon } from 'lucide-react';
import { firstGameOf } from '#shared/format-kit/mod-games.ts';
import type { CommandId } from '#shared/ipc/commands.ts';
import type { Welcome } from '#shared/ipc/workspace.ts';

/** A way to begin a pack: one of the jobs, or a demo. */
export interface Start {
  readonly title: string;
  readonly description: string;
  readonly template: string;
  /** For a job that Bedrock Edition can do too. */
  readonly bedrockTemplate?: string;
  /** The oldest release that can do the job. A demo has none, since it keeps its own release. */
  readonly firstVersion?: string;
  /** Runs once the new pack is open. */
  readonly firstCommand?: CommandId;
}

export interface Job extends Start {
  readonly icon: LucideIcon;
}

export const REPLACE_JOB: Job = {
  icon: Replace,
  title: "Replace the game's sounds",
  description: 'Your recordings for mobs, blocks and music. Java or Bedrock, with no mod.',
  template: 'blank',
  bedrockTemplate: 'blank-bedrock',
  firstVersion: '1.7',
};

const AMBIENCE_JOB: Job = {
  icon: Trees,
  title: 'Make ambience from scratch',
  description: 'Your own forests, caves, rain and shores. For the mod AmbientSounds 6.',
  template: 'blank-ambience',
  firstVersion: firstGameOf('AmbientSounds 6'),
};

const VOICES_JOB: Job = {
  icon: PawPrint,
  title: 'Give mobs voices by rule',
  description: 'By name, biome or health. For the mod Entity Sound Features.',
  template: 'blank',
  firstVersion: firstGameOf('Entity Sound Features'),
  firstCommand: 'voice-a-mob',
};

/** It has a dialog of its own, since the modpack gives the release. */
export const MODPACK_JOB: Pick<Job, 'icon' | 'title' | 'description'> = {
  icon: Puzzle,
  title: 'Change the ambience of my modpack',
  description: 'Give modded biomes their sound, with a small patch over AmbientSounds.',
};

export const JOBS: readonly Job[] = [REPLACE_JOB, AMBIENCE_JOB, VOICES_JOB];

export const demosIn = ({ templates }: Welcome): Start[] =>
  templates.flatMap(({ name, title, description, isEmpty }) => (isEmpty ? [] : { title, description, template: name }));
