import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { audioFactsSchema, type AudioFacts } from '#shared/audio/measuring/facts.ts';
import { InputError } from '#shared/basics/input-error.ts';
import type { Measurement } from '#shared/ipc/audio.ts';
import { writeAtomically } from '../workspace/atomic-write.ts';
import { hashOf } from '../workspace/hash.ts';

/** Part of each cached file's name. Raise it when a measurement changes. */
const CACHE_VERSION = 1;

/** Measures each content once, whatever its name or pack. The cache may be deleted at any time. */
export class Measurements {
  constructor(
    private readonly folder: string,
    private readonly measure: (bytes: Uint8Array) => Promise<AudioFacts>,
  ) {}

  async of(bytes: Uint8Array): Promise<Measurement> {
    const contentHash = hashOf(bytes);
    const cachePath = join(this.folder, `${contentHash}.v${CACHE_VERSION}.json`);
    try {
      return { contentHash, outcome: cachedAt(cachePath) ?? keptAt(cachePath, await this.measure(bytes)) };
    } catch (error) {
      if (error instanceof InputError) return { contentHash, outcome: { failure: error.message } };
      throw error;
    }
  }
}

function cachedAt(path: string): AudioFacts | undefined {
  try {
    return audioFactsSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return undefined;
  }
}

function keptAt(path: string, facts: AudioFacts): AudioFacts {
  try {
    writeAtomically(path, JSON.stringify(facts));
  } catch {
    // It is measured again next time.
  }
  return facts;
}
