import { memoize } from '#shared/basics/memoize.ts';
import { PackStack, packWith, type Pack } from '../pack-stack.ts';
import { filterOf } from './filter.ts';
import { overlaysOf } from './overlays.ts';
import { targetVersionOf } from './versions.ts';

function withOverlays(pack: Pack, version: string): Pack {
  const shadows = overlaysOf(pack, version).directories.flatMap((directory) =>
    [...pack.files]
      .filter(([path]) => path.startsWith(`${directory}/assets/`))
      .map(([path, file]) => [path.slice(directory.length + 1), file] as const),
  );
  return shadows.length > 0 ? packWith(pack, shadows) : pack;
}

function visibleBases({ bases, packs }: PackStack, version: string): Pack[] {
  const filters = packs.map((pack) => filterOf(pack, version));
  return bases.map((base, index) => {
    const pack = withOverlays(base, version);
    const above = filters.slice(index + 1).filter((hides) => hides !== undefined);
    if (above.length === 0) return pack;
    return { ...pack, files: new Map([...pack.files].filter(([path]) => !above.some((hides) => hides(path)))) };
  });
}

/** A stack as one release of the game sees it: overlays in place, and filtered files gone. */
export class GameView extends PackStack {
  constructor(
    /** The packs as they are on disk. */
    readonly source: PackStack,
    readonly version: string,
  ) {
    super(withOverlays(source.own, version), visibleBases(source, version));
  }
}

const viewsOf = memoize((_source: PackStack) => new Map<string, GameView>());

/** Without a version, a view stays as it is, and any other stack is seen by the release that its own pack aims at. */
export function asGameSees(stack: PackStack, version?: string): GameView {
  if (stack instanceof GameView) return version === undefined ? stack : asGameSees(stack.source, version);
  const target = version ?? targetVersionOf(stack.own);
  const view = viewsOf(stack).get(target) ?? new GameView(stack, target);
  viewsOf(stack).set(target, view);
  return view;
}
