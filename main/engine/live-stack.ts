import { fileFromText, contentOf, type PackFile } from '#shared/pack/pack-file.ts';
import { PackStack, packWith, type Pack } from '#shared/pack/pack-stack.ts';
import { PackSource } from '../workspace/pack-source.ts';
import type { EngineInput } from './protocol.ts';

/** The packs on disk with the drafts laid over them. Only a file that changed becomes a new object. */
export class LiveStack {
  private bases: readonly PackSource[] = [];
  private readonly drafts = new Map<string, PackFile>();
  private known: PackStack | undefined;
  private chosenVersion: string | undefined;

  constructor(private readonly own: PackSource) {}

  /** Undefined while pack.mcmeta decides. */
  get targetVersion(): string | undefined {
    return this.chosenVersion;
  }

  /** The same object until something changes. */
  get current(): PackStack {
    return (this.known ??= this.over(this.hasDrafts ? packWith(this.own.pack, this.drafts) : this.own.pack));
  }

  get saved(): PackStack {
    return this.hasDrafts ? this.over(this.own.pack) : this.current;
  }

  get hasDrafts(): boolean {
    return this.drafts.size > 0;
  }

  /** One that cannot be opened is left out. The main process has already said why. */
  async setBases(bases: EngineInput<'control:set-bases'>['bases']): Promise<void> {
    const outcomes = await Promise.allSettled(
      bases.map(
        async ({ name, path }) =>
          this.bases.find((base) => base.path === path && base.pack.name === name) ?? PackSource.open(path, name),
      ),
    );
    this.bases = outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? outcome.value : []));
    this.known = undefined;
  }

  setTarget(version: string | undefined): void {
    this.chosenVersion = version;
    this.known = undefined;
  }

  updateDrafts({ set, cleared }: EngineInput<'control:update-drafts'>): void {
    for (const path of cleared) if (this.drafts.delete(path)) this.known = undefined;
    for (const { path, content } of set) {
      const draft = this.drafts.get(path);
      if (draft && contentOf(draft).text === content.text && contentOf(draft).encoding === content.encoding) continue;
      this.drafts.set(path, fileFromText(path, content));
      this.known = undefined;
    }
  }

  async refresh({ paths, basePack }: EngineInput<'control:refresh'>): Promise<void> {
    const source = basePack === undefined ? this.own : this.bases.find((base) => base.pack.name === basePack);
    const changed = await source?.refresh(paths);
    if (changed?.length) this.known = undefined;
  }

  private over(own: Pack): PackStack {
    return new PackStack(
      own,
      this.bases.map(({ pack }) => pack),
    );
  }
}
