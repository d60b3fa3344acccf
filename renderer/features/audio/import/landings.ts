/** What would become of files that are dropped on an element. */
export interface Landing {
  /** Marked while the files are over it. */
  readonly element: Element;
  readonly hint: string;
  take(files: File[]): void;
}

type FindLanding = (target: Element) => Landing | undefined;

const claims = new Set<FindLanding>();

/** Lets a view take drops itself, until the function that this returns is called. */
export function claimDrops(find: FindLanding): () => void {
  claims.add(find);
  return () => void claims.delete(find);
}

export const claimedLandingAt: FindLanding = (target) => [...claims].flatMap((find) => find(target) ?? [])[0];
