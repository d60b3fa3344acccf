import type { VoiceCommand } from '#shared/audio/voice-command.ts';
import type { OpenDecoder } from '#shared/audio/decoding/packet-decoder.ts';
import { vorbisSupply } from '#renderer/state/player/decoding/vorbis-supply.ts';
import { openWorkerDecoder } from '#renderer/state/player/decoding/worker-decoder.ts';
import { masterOutput } from '#renderer/state/player/master-output.ts';
import { Player } from '#renderer/state/player/player.ts';
import { loadStreamProcessor } from '#renderer/state/player/stream-playback.ts';

// Runs in the studio's page, beside its workers: the real player in an offline context.

export interface Score {
  /** Base64, by path. */
  files: Record<string, string>;
  commands: VoiceCommand[];
  seconds: number;
  sampleRate: number;
  isStreamed?: boolean;
  hasLimiter?: boolean;
  /** Files become available only when the rendering has got this far. */
  readableAtSeconds?: number;
}

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
const toBase64 = (samples: Float32Array) =>
  btoa(Array.from(new Uint8Array(samples.buffer), (byte) => String.fromCharCode(byte)).join(''));

async function renderScore({ files, commands, seconds, sampleRate, isStreamed, hasLimiter, ...score }: Score) {
  const context = new OfflineAudioContext(2, seconds * sampleRate, sampleRate);
  // Chromium 130 crashes if an offline context gets its first worklet while it renders.
  if (isStreamed) await loadStreamProcessor(context);
  const readable = score.readableAtSeconds ? context.suspend(score.readableAtSeconds) : undefined;
  let decodesUnderWay = 0;
  const openDecoder: OpenDecoder = (headers) => {
    const decoder = openWorkerDecoder(headers);
    return {
      ...decoder,
      decode(packets) {
        decodesUnderWay++;
        return decoder.decode(packets).finally(() => decodesUnderWay--);
      },
    };
  };
  const readBytes = async (path: string, start: number, end: number) => {
    await readable;
    return Uint8Array.from(atob(files[path]!).slice(start, end), (character) => character.charCodeAt(0));
  };
  const supply = vorbisSupply({ readBytes, openDecoder, streamsAboveSeconds: isStreamed ? 0 : Infinity });
  const failures: string[] = [];
  const player = new Player(context, supply, {
    destination: hasLimiter ? masterOutput(context, 1).input : context.destination,
    onFailure: ({ path }) => failures.push(path),
  });
  // Rendering would outrun a stream, so it waits until each has filled its queue.
  const filled = async () => {
    await player.whenReady();
    do await pause(250);
    while (decodesUnderWay > 0);
  };

  player.perform(commands);
  if (readable) void readable.then(filled).then(() => context.resume());
  else await filled();
  let voicesLeft = NaN;
  void context.suspend(seconds - 0.01).then(async () => {
    await pause(250);
    voicesLeft = player.voiceCount;
    await context.resume();
  });
  const output = await context.startRendering();
  return { sides: [0, 1].map((side) => toBase64(output.getChannelData(side))), failures, voicesLeft };
}

Object.assign(globalThis, { renderScore });
