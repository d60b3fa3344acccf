import { InputError } from '#shared/basics/input-error.ts';
import type { Bridge, ChannelName, EventName, EventOf, InputOf, OutputOf, Parcel } from '#shared/ipc/index.ts';

declare const studio: Bridge;

export const isMac = studio.platform === 'darwin';

const unpack = <Value>([value]: Parcel<Value>): Value => value as Value;

type Arguments<Name extends ChannelName> = undefined extends InputOf<Name> ? [] : [input: InputOf<Name>];

/** Rejects with a message that is fit to show. */
export async function invoke<Name extends ChannelName>(
  name: Name,
  ...[input]: Arguments<Name>
): Promise<OutputOf<Name>> {
  const reply = unpack(await studio.invoke(name, input));
  if ('failure' in reply) throw new InputError(reply.failure);
  return reply.value as OutputOf<Name>;
}

/** Returns the way to stop listening. */
export function listen<Name extends EventName>(name: Name, listener: (event: EventOf<Name>) => void): () => void {
  return studio.on(name, (parcel) => listener(unpack(parcel) as EventOf<Name>));
}
