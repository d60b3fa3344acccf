import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export type ThemeChoice = 'system' | 'dark' | 'light';

export const useThemeChoice = create(persist(() => ({ choice: 'dark' as ThemeChoice }), { name: 'theme', version: 1 }));

/** The current theme. Whatever draws on a canvas redraws when it changes. */
export const useTheme = create<{ readonly theme: 'dark' | 'light' }>(() => ({ theme: 'dark' }));

export function followThemeChoice(): void {
  const systemPrefersLight = matchMedia('(prefers-color-scheme: light)');
  function apply(): void {
    const { choice } = useThemeChoice.getState();
    const systemTheme = systemPrefersLight.matches ? 'light' : 'dark';
    const theme = choice === 'system' ? systemTheme : choice;
    document.documentElement.dataset.theme = theme;
    useTheme.setState({ theme });
  }
  apply();
  useThemeChoice.subscribe(apply);
  systemPrefersLight.addEventListener('change', apply);
}

/** A token's value, such as that of `--accent`, for what CSS cannot style. */
export function tokenValue(token: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(token).trim();
}
