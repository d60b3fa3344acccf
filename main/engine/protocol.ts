import { randomUUID } from 'node:crypto';
import * as z from 'zod';
import { channel, nothing, packPath, payload, textContent, type Reply } from '#shared/ipc/channel.ts';
import { conversionChoice } from '#shared/ipc/convert.ts';
import type { Frame } from '#shared/ipc/engine.ts';
import type { ENGINE_CHANNELS, EventName, EventOf } from '#shared/ipc/index.ts';
import type { ExportPlan } from '#shared/ipc/workspace.ts';
import type { ConversionPlan } from '../convert/plan.ts';

// What passes between the main process and the engine process.

const draft = z.object({ path: packPath, content: textContent });
const base = z.object({ name: z.string(), path: z.string() });

/** Requests that only the main process makes. */
export const controlChannels = {
  /** One process serves one pack, so this comes first and once. */
  'control:open': channel(
    z.object({
      path: z.string(),
      bases: z.array(base),
      drafts: z.array(draft),
      targetVersion: z.string().optional(),
      savePath: z.string().optional(),
    }),
  ),
  /** The release that the author chose, in place of the one that pack.mcmeta aims at. */
  'control:set-target': channel(z.object({ version: z.string().optional() })),
  'control:set-bases': channel(z.object({ bases: z.array(base) })),
  /** The pack that Compare calls the other one. */
  'control:set-other': channel(z.object({ path: z.string(), basePaths: z.array(z.string()).optional() })),
  /** The Minecraft save that places stand in. It is read again, even if it is the same one. */
  'control:set-save': channel(z.object({ path: z.string() })),
  'control:update-drafts': channel(z.object({ set: z.array(draft), cleared: z.array(packPath) })),
  'control:refresh': channel(z.object({ paths: z.array(z.string()), basePack: z.string().optional() })),
  /** For a window that knows nothing yet. */
  'control:resend': channel(nothing),
  'control:plan-export': channel(
    z.object({ hasDrafts: z.boolean() }),
    payload<Omit<ExportPlan, 'skippedLinks' | 'files' | 'leftOut'>>(),
  ),
  /** Release notes, against an earlier export or else against the base packs alone. */
  'control:draft-changes': channel(z.object({ earlierPath: z.string().optional() }), payload<string>()),
  /** Needs no open pack, so that a process of its own can work on it. */
  'control:plan-conversion': channel(
    conversionChoice.extend({
      path: z.string(),
      basePaths: z.array(z.string()),
      sourceVersion: z.string().optional(),
      savePath: z.string().optional(),
    }),
    payload<ConversionPlan>(),
  ),
  'control:ping': channel(nothing),
};

export type EngineTable = typeof ENGINE_CHANNELS & typeof controlChannels;
export type EngineInput<Name extends keyof EngineTable> = z.output<EngineTable[Name]['input']>;

export type Emit = <Name extends EventName>(name: Name, event: EventOf<Name>) => void;

export interface EngineRequest {
  readonly id: number;
  readonly name: keyof EngineTable;
  /** Checked by the main process. */
  readonly input: unknown;
}

export interface NamedEvent {
  readonly name: EventName;
  readonly event: EventOf<EventName>;
}

/** The events of one change travel together, so that the window draws once. */
export type EngineMessage = { readonly id: number; readonly reply: Reply } | { readonly events: readonly NamedEvent[] };

/** Ends a run that broke off. Its loops would otherwise play on in the window. */
export const silentFrame = (): Frame => ({ run: randomUUID(), nowSeconds: 0, commands: [], tracks: [] });
