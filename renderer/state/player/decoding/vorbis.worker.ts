import type { DecoderReply, DecoderRequest, PacketDecoder } from '#shared/audio/decoding/packet-decoder.ts';
import { openWasmDecoder, warmUpDecoder } from '#shared/audio/decoding/wasm-decoder.ts';
import { messageOf } from '#shared/basics/input-error.ts';

const decoders = new Map<number, PacketDecoder>();

const reply = (message: DecoderReply, transfer: Transferable[] = []): void => postMessage(message, { transfer });

void warmUpDecoder();

addEventListener('message', async ({ data: request }: MessageEvent<DecoderRequest>) => {
  const { stream } = request;
  if (request.type === 'close') return void decoders.delete(stream);
  try {
    const decoder = decoders.get(stream) ?? openWasmDecoder(request.headers);
    decoders.set(stream, decoder);
    const channels = await decoder.decode(request.packets);
    reply({ stream, channels }, [...new Set(channels.map(({ buffer }) => buffer))]);
  } catch (error) {
    reply({ stream, failure: messageOf(error) });
  }
});
