import { diskHooks } from './documents/disk.ts';
import { historyHooks } from './documents/history.ts';
import { placeHooks } from './navigation/place.ts';
import { tabHooks } from './navigation/remembered-tabs.ts';
import { decodeFailureHooks } from './player/failures.ts';
import { playerHooks } from './player/live.ts';
import { scenarioHooks } from './scenario/scenario-store.ts';
import { subjectHooks } from './scenario/why-store.ts';
import { analysisHooks } from './session/analysis.ts';
import type { Hooks } from './session/hooks.ts';
import { largeMemoryHooks } from './session/large-memory.ts';
import { menuHooks } from './session/needs.ts';
import { surveyHooks } from './session/survey.ts';

/** In the order in which they hear of a new session: each may count on those before it. */
export const STATE: readonly Hooks[] = [
  largeMemoryHooks,
  analysisHooks,
  menuHooks,
  surveyHooks,
  historyHooks,
  tabHooks,
  diskHooks,
  placeHooks,
  playerHooks,
  decodeFailureHooks,
  scenarioHooks,
  subjectHooks,
];
