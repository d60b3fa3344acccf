import { AUDIO_JOBS } from './audio-jobs.ts';
import { serveJobs } from './job-server.ts';

// The decoders print what they also return as errors.
console.error = () => undefined;

serveJobs(AUDIO_JOBS);
