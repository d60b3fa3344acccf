import { join } from 'node:path';
import { Staging } from '../workspace/staging.ts';
import { audioWorkers } from './audio-workers.ts';
import { Measurements } from './measurements.ts';

/** What the main process keeps for the window's work on audio. */
export class AudioServices {
  readonly staging: Staging;
  readonly measurements: Measurements;
  lastRenderPath: string | undefined;

  constructor(dataFolder: string) {
    this.staging = new Staging(join(dataFolder, 'staged-audio'));
    this.measurements = new Measurements(join(dataFolder, 'measured-audio'), (bytes) =>
      audioWorkers.run('measure', bytes),
    );
  }
}
