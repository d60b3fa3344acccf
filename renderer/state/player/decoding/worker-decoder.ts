import type { DecoderReply, DecoderRequest, OpenDecoder } from '#shared/audio/decoding/packet-decoder.ts';
import { InputError } from '#shared/basics/input-error.ts';

const waiting = new Map<number, (reply: DecoderReply) => void>();
let worker: Worker | undefined;
let nextStream = 1;

/** Starts the worker ahead of the first file, which then need not wait for it. */
export function startDecoderWorker(): Worker {
  if (worker) return worker;
  worker = new Worker('vorbis.worker.js');
  worker.addEventListener('message', ({ data }: MessageEvent<DecoderReply>) => waiting.get(data.stream)?.(data));
  worker.addEventListener('error', () => {
    worker?.terminate();
    worker = undefined;
    for (const [stream, settle] of waiting) settle({ stream, failure: 'The decoder stopped.' });
  });
  return worker;
}

/** Decodes off the window's thread. */
export const openWorkerDecoder: OpenDecoder = (headers) => {
  const stream = nextStream++;
  const send = (request: DecoderRequest): void => startDecoderWorker().postMessage(request);
  return {
    async decode(packets) {
      const reply = await new Promise<DecoderReply>((resolve) => {
        waiting.set(stream, resolve);
        send({ type: 'decode', stream, headers, packets });
      });
      waiting.delete(stream);
      if ('failure' in reply) throw new InputError(reply.failure);
      return reply.channels;
    },
    close: () => send({ type: 'close', stream }),
  };
};
