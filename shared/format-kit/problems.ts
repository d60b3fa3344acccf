import type { Change } from '#shared/pack/change.ts';
import type { Location } from '#shared/pack/location.ts';
import type { Problem, Severity } from '#shared/pack/problem.ts';

export type Report = (code: string, location: Location, message: string, fix?: Change) => Problem;

const reporter =
  (severity: Severity): Report =>
  (code, location, message, fix) => ({ severity, code, location, message, fix });

/** The game crashes or drops the thing, or it can never play. */
export const error = reporter('error');
/** It loads, but is probably not what was meant. */
export const warning = reporter('warning');
export const note = reporter('info');
