import * as z from 'zod';
import type { Query } from '#shared/format-kit/format.ts';
import type { Settings } from '#shared/format-kit/game-edition.ts';
import { javaEditionOf } from '#shared/sound-events/java-edition.ts';
import type { Registry } from '#shared/sound-events/registry.ts';

const input = z.lazy(() => z.object({ event: z.string() }));

/** What an event must repeat under `replace`, or lose: the subtitle, or up to 1.8 the category. */
export const replacingSettingsQuery: Query<Registry, typeof input, Settings> = {
  input,
  run: (registry, { event }) => javaEditionOf(registry).eventNamed(event)?.replacingSettings ?? {},
};
