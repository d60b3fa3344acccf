// Electron's own channels, over which the whole table travels. The preload script imports nothing else at run time.
export const REQUEST_CHANNEL = 'studio:request';
export const EVENT_CHANNEL = 'studio:event';
