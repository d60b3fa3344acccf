import * as z from 'zod';
import type { VoiceCommand } from '#shared/audio/voice-command.ts';
import type { VolumeControl } from '#shared/format-kit/levels.ts';
import type { Change } from '#shared/pack/change.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import type { ActionOffer, OutlineItem } from '#shared/pack/outline.ts';
import type { ReportedProblem } from '#shared/pack/problem.ts';
import type { NameLists } from '#shared/pack/symbols.ts';
import type { TrackStatus } from '#shared/project/performance.ts';
import type { Reading } from '#shared/world/reading.ts';
import { channel, packPath, payload } from './channel.ts';
import { baseline } from './compare.ts';
import { soundAddress } from './why.ts';

export interface FormatSummary {
  readonly id: string;
  readonly title: string;
  /** It decides by itself what plays in a scenario. */
  readonly isPerformed: boolean;
  /** It says how loud its places are, and its sounds can be turned up and down. */
  readonly hasLevels: boolean;
  /** Here, not there can edit its sounds. */
  readonly canSeparate: boolean;
  /** It can take a scenario from the mod's debug text. */
  readonly readsGameText: boolean;
  /** The `folderPattern` of its own `AudioImport`. */
  readonly audioFolder?: string | undefined;
}

export interface FileSummary extends FileAddress {
  /** Left out for a format's document, or every keystroke would send the whole list again. */
  readonly sizeBytes?: number;
  readonly documentTypeId?: string | undefined;
  /** A document that the game does not read, because an overlay takes its place or a filter hides it. */
  readonly isHidden?: boolean | undefined;
}

/** The fix itself stays in the engine, so that it is never applied to a text that has since changed. */
export interface ListedProblem extends Omit<ReportedProblem, 'fix'> {
  readonly fixTitle?: string | undefined;
}

/** What the engine knows of the pack, drafts included. */
export interface Analysis {
  readonly formats: readonly FormatSummary[];
  /** By format id. */
  readonly outlines: Readonly<Record<string, readonly OutlineItem<ActionOffer>[]>>;
  /** Of every pack in the stack. */
  readonly files: readonly FileSummary[];
  readonly problems: readonly ListedProblem[];
  /** Those that the pack only repeats from a base pack. They are not among `problems`. */
  readonly inheritedProblems: readonly ListedProblem[];
  /** What the packs define. The game's own names are not repeated here. */
  readonly names: NameLists;
  /** Broken files whose last good version is playing. */
  readonly stalePaths: readonly string[];
  /** The pack is for a release of Java Edition, which the author chooses. */
  readonly hasGameVersion: boolean;
}

/** What the mods sense in the current scenario. */
export interface Sensing {
  /** By format id. */
  readonly readings: Readonly<Record<string, readonly Reading[]>>;
  /** Why the scenario was refused. The last good one plays on. */
  readonly trouble?: string | undefined;
}

/** A slice of the live performance. Times are on the engine's clock, which restarts with each `run`. */
export interface Frame {
  readonly run: string;
  readonly nowSeconds: number;
  readonly commands: readonly VoiceCommand[];
  /** Only when they changed. */
  readonly tracks?: readonly TrackStatus[] | undefined;
  /** It switches from one side of Compare to the other, and must leave no gap. */
  readonly isSwitch?: boolean;
}

export const MOST_DECIBELS_TURNED = 40;

const position = z.tuple([z.number(), z.number(), z.number()]);

const cue = z.object({
  soundId: z.string(),
  plays: z.union([z.object({ event: z.string() }), z.object({ file: packPath })]),
  gain: z.number(),
  pitch: z.number(),
  isLooping: z.boolean().optional(),
  offsetShare: z.number().min(0).max(1).optional(),
  position: position.optional(),
});

/** Answered by the engine process, in the order sent, and after any drafts sent earlier. */
export const engineChannels = {
  'engine:set-preview': channel(
    z.object({
      scenario: z.unknown(),
      timing: z.enum(['instant', 'game']),
      isRunning: z.boolean(),
      /** Played in place of the opened pack. */
      baseline: baseline.optional(),
    }),
  ),
  'engine:audition': channel(z.object({ cue: cue.optional() })),
  /** Moves what is being auditioned. */
  'engine:steer-audition': channel(z.object({ gain: z.number(), position })),
  'engine:trigger': channel(z.object({ formatId: z.string(), event: z.unknown() })),
  /**
   * Bytes of the file that the stack serves at an `AudioSource`'s path. Its revision tells a baseline's copy from the
   * pack's.
   */
  'engine:read-audio': channel(
    z.object({
      path: packPath,
      revision: z.string().optional(),
      startByte: z.int().min(0).optional(),
      endByte: z.int().min(0).optional(),
    }),
    payload<Uint8Array>(),
  ),
  /** `keys` lead from the top of the format's outline to the item. */
  'engine:run-action': channel(
    z.object({ formatId: z.string(), keys: z.array(z.string()), title: z.string(), name: z.string() }),
    payload<Change>(),
  ),
  'engine:volume-controls': channel(soundAddress, payload<Omit<VolumeControl, 'scale'>[]>()),
  /** `label` is that of one of the sound's controls. */
  'engine:turn-volume': channel(
    soundAddress.extend({
      label: z.string(),
      decibels: z.number().min(-MOST_DECIBELS_TURNED).max(MOST_DECIBELS_TURNED),
    }),
    payload<Change>(),
  ),
  'engine:fix': channel(z.object({ file: z.string(), start: z.int(), message: z.string() }), payload<Change>()),
  /** Runs one of a format's `queries` in the current scenario. A format that the pack does not hold has no answer. */
  'engine:query': channel(z.object({ formatId: z.string(), name: z.string(), input: z.unknown() }), payload<unknown>()),
};

export const engineEvents = {
  /** Sent after every change of the pack, with only the parts that differ. */
  'engine:analysis': payload<Partial<Analysis>>(),
  /** The parts of the last analysis that waited for a pause in the typing. */
  'engine:contents': payload<Partial<Analysis>>(),
  /** Sent after every change of the pack or the scenario. */
  'engine:sensing': payload<Sensing>(),
  'engine:frame': payload<Frame>(),
};
