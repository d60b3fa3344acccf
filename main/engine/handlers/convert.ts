import type { Handlers } from '#shared/ipc/channel.ts';
import type { convertEngineChannels } from '#shared/ipc/convert.ts';
import { convertersFor } from '#shared/tools/convert/choose.ts';
import { CONVERTERS } from '#shared/tools/convert/index.ts';
import type { EngineContext } from '../context.ts';

export const convertHandlers: Handlers<typeof convertEngineChannels, EngineContext> = {
  'engine:converters': (_, { session }) =>
    convertersFor(CONVERTERS, session.project).map(
      ({ target, title, description, options, releases, releasesFor, isNoPack, caveatFor }) => ({
        target,
        title,
        description,
        caveat: caveatFor?.(session.project),
        options,
        releases: releasesFor?.(session.project) ?? releases,
        isNoPack,
      }),
    ),
};
