export { eitherOf } from '#shared/basics/words.ts';

export const percent = (share: number): string =>
  share > 0 && share < 0.005 ? 'under 1%' : `${Math.round(share * 100)}%`;
