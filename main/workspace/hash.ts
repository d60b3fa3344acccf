import { createHash } from 'node:crypto';

/** In hex. Stored files are named by it and stored lists hold it, so it must not change. */
export const hashOf = (content: Uint8Array | string): string => createHash('sha256').update(content).digest('hex');
