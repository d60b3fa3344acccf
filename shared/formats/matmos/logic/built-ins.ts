import type { ConditionValue, SetValue } from '../fields/logic.ts';

// Every database starts with these, and may redefine them.

const UNDER_SKY = '_RAYCAST_SCAN_OUTDOORS';
const FAR_FROM_SKY = '_FLOOD_SCAN_DEEP_INDOORS';

export const OUTDOORS = '_OUTDOORS';
export const INDOORS = '_INDOORS';
export const DEEP_INDOORS = '_DEEP_INDOORS';

export const BUILT_IN_CONDITIONS: ReadonlyMap<string, ConditionValue> = new Map([
  [UNDER_SKY, { sheet: 'scan_raycast', index: '.is_outdoors', symbol: 'EQUAL', value: '1' }],
  [FAR_FROM_SKY, { sheet: 'scan_air', index: '.is_near_surface', symbol: 'EQUAL', value: '0' }],
]);

export const BUILT_IN_SETS: ReadonlyMap<string, SetValue> = new Map<string, SetValue>([
  [OUTDOORS, { yes: [UNDER_SKY] }],
  [INDOORS, { no: [UNDER_SKY, FAR_FROM_SKY] }],
  [DEEP_INDOORS, { yes: [FAR_FROM_SKY], no: [UNDER_SKY] }],
]);
