import { serveJobs } from './job-server.ts';
import { render } from './render-job.ts';

const jobs = { render };
export type RenderJobs = typeof jobs;

serveJobs(jobs);
