import type { Feature } from '#renderer/views/feature.ts';

export { Auditions } from './playing.tsx';
export { PreviewPanel } from './preview-panel.tsx';

export const previewFeature: Feature = {
  commands: {
    'focus-scenario': () => document.querySelector<HTMLElement>('[aria-label="Scenario"] [role="slider"]')?.focus(),
  },
};
