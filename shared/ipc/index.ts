import type * as z from 'zod';
import { appChannels, appEvents } from './app.ts';
import { audioChannels, audioEngineChannels } from './audio.ts';
import { biomeChannels } from './biomes.ts';
import type { PayloadOf, Reply } from './channel.ts';
import { compareChannels, compareEngineChannels } from './compare.ts';
import { convertChannels, convertEngineChannels } from './convert.ts';
import { coverageChannels } from './coverage.ts';
import { engineChannels, engineEvents } from './engine.ts';
import { fileChannels, fileEvents } from './files.ts';
import { gameSoundChannels } from './game-sounds.ts';
import { gameChannels, gameEvents } from './game.ts';
import { modpackChannels } from './modpack.ts';
import { refactorChannels } from './refactor.ts';
import { scenarioChannels } from './scenarios.ts';
import { separateChannels } from './separate.ts';
import { whyChannels } from './why.ts';
import { workspaceChannels, workspaceEvents } from './workspace.ts';
import { worldChannels, worldEngineChannels } from './world.ts';

// The one table of all that crosses between the window and the system. Nothing else does.

export const MAIN_CHANNELS = {
  ...appChannels,
  ...workspaceChannels,
  ...fileChannels,
  ...audioChannels,
  ...compareChannels,
  ...convertChannels,
  ...gameChannels,
  ...modpackChannels,
  ...worldChannels,
};
export const ENGINE_CHANNELS = {
  ...engineChannels,
  ...audioEngineChannels,
  ...compareEngineChannels,
  ...convertEngineChannels,
  ...gameSoundChannels,
  ...refactorChannels,
  ...scenarioChannels,
  ...separateChannels,
  ...whyChannels,
  ...coverageChannels,
  ...biomeChannels,
  ...worldEngineChannels,
};
export const CHANNELS = { ...MAIN_CHANNELS, ...ENGINE_CHANNELS };
const EVENTS = { ...appEvents, ...workspaceEvents, ...fileEvents, ...gameEvents, ...engineEvents };

export type ChannelName = keyof typeof CHANNELS;
export type InputOf<Name extends ChannelName> = z.input<(typeof CHANNELS)[Name]['input']>;
export type OutputOf<Name extends ChannelName> = PayloadOf<(typeof CHANNELS)[Name]['output']>;

export type EventName = keyof typeof EVENTS;
export type EventOf<Name extends EventName> = PayloadOf<(typeof EVENTS)[Name]>;

/**
 * One value on its way into the page. Electron's bridge copies plain objects a property at a time, which for a large
 * pack's problems or outline takes longer than drawing them. It hands a set to V8's serializer, whole.
 */
export type Parcel<Value> = ReadonlySet<Value>;

/** What the preload script gives the window, as `window.studio`. */
export interface Bridge {
  readonly platform: string;
  invoke(name: ChannelName, input: unknown): Promise<Parcel<Reply>>;
  /** Returns the function that stops listening. */
  on(name: EventName, listener: (event: Parcel<unknown>) => void): () => void;
}
