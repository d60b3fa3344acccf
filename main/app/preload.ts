import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge, EventName, Parcel } from '#shared/ipc/index.ts';
import type { NamedEvent } from '../engine/protocol.ts';
import { EVENT_CHANNEL, REQUEST_CHANNEL } from './ipc-names.ts';

const subscriptions = new Set<{ readonly name: EventName; readonly listener: (event: Parcel<unknown>) => void }>();

ipcRenderer.on(EVENT_CHANNEL, (_, events: readonly NamedEvent[]) => {
  for (const { name, event } of events) {
    for (const subscription of subscriptions) if (subscription.name === name) subscription.listener(new Set([event]));
  }
});

const bridge: Bridge = {
  platform: process.platform,
  invoke: async (name, input) => new Set([await ipcRenderer.invoke(REQUEST_CHANNEL, name, input)]),
  on(name, listener) {
    const subscription = { name, listener };
    subscriptions.add(subscription);
    return () => void subscriptions.delete(subscription);
  },
};

contextBridge.exposeInMainWorld('studio', bridge);
