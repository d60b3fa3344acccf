import { create } from 'zustand';
import type { Sorting, VIEW_FILTERS } from './rows.ts';

export interface Choices extends Sorting {
  readonly search: string;
  readonly filter: keyof typeof VIEW_FILTERS;
  readonly showsBases: boolean;
  readonly isPaused: boolean;
}

const FIRST_CHOICES: Choices = {
  by: 'name',
  isDescending: false,
  search: '',
  filter: 'all',
  showsBases: false,
  isPaused: false,
};

/** They outlive a visit to another tab. */
export const useChoices = create<Choices>(() => FIRST_CHOICES);

export const choose = (change: Partial<Choices>): void => useChoices.setState(change);
export const resetChoices = (): void => choose(FIRST_CHOICES);
