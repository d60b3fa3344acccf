import { InputError, messageOf } from '#shared/basics/input-error.ts';
import type { Baseline } from '#shared/ipc/compare.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import { isBedrockPack } from '#shared/pack/container/pack-meta.ts';
import { packOf, PackStack, type Pack } from '#shared/pack/pack-stack.ts';
import { isSameData } from '#shared/basics/same-data.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { Project } from '#shared/project/project.ts';
import { baseNamesOf, openPack } from '../workspace/open-pack.ts';
import { PackSource } from '../workspace/pack-source.ts';
import type { LiveStack } from './live-stack.ts';
import type { EngineInput } from './protocol.ts';

interface OtherPack {
  readonly source: PackSource;
  /** Undefined if it uses the opened pack's bases. */
  readonly bases: readonly Pack[] | undefined;
}

/** A Bedrock pack keeps its manifest, since nothing else marks it as Bedrock. */
const emptied = memoize((pack: Pack): Pack => {
  const manifest = isBedrockPack(pack) ? pack.files.get('manifest.json') : undefined;
  return packOf(pack.name, manifest ? [manifest] : []);
});

/** The "before" sides of the opened pack. Each is loaded when it is asked for, and kept until its files change. */
export class Baselines {
  private other: OtherPack | InputError = new InputError('Choose a pack to compare with.');
  private otherInput: unknown;
  private readonly known = new Map<Baseline, { readonly parts: readonly unknown[]; readonly project: Project }>();

  constructor(private readonly files: LiveStack) {}

  /** One that cannot be opened is reported when it is asked for. */
  async setOther(input: EngineInput<'control:set-other'>): Promise<void> {
    if (isSameData(input, this.otherInput) && !(this.other instanceof InputError)) return;
    this.otherInput = input;
    const { path, basePaths } = input;
    try {
      const names = baseNamesOf(basePaths ?? []);
      const bases = basePaths && (await Promise.all(basePaths.map((base, index) => openPack(base, names[index]))));
      this.other = { source: await PackSource.open(path), bases };
    } catch (error) {
      this.other = new InputError(messageOf(error));
    }
  }

  /** Nothing watches the other pack, and an export may have replaced it. */
  async refreshOther(): Promise<void> {
    if (!(this.other instanceof InputError)) await this.other.source.refresh();
  }

  projectOf(baseline: Baseline): Project {
    const { own, bases, version } = this.partsOf(baseline);
    const parts = [own, version, ...bases];
    const known = this.known.get(baseline);
    if (known?.parts.length === parts.length && parts.every((part, index) => part === known.parts[index]))
      return known.project;
    const project = new Project(asGameSees(new PackStack(own, bases), version));
    this.known.set(baseline, { parts, project });
    return project;
  }

  /** Those that have been asked for. */
  get projects(): Project[] {
    return Array.from(this.known.values(), ({ project }) => project);
  }

  private partsOf(baseline: Baseline): Pick<PackStack, 'own' | 'bases'> & { version: string | undefined } {
    const { files, other } = this;
    const { own, bases } = files.saved;
    if (baseline === 'saved') return { own, bases, version: files.targetVersion };
    if (baseline === 'bases')
      return { own: emptied(own), bases, version: asGameSees(files.current, files.targetVersion).version };
    if (other instanceof InputError) throw other;
    return {
      own: other.source.pack,
      bases: other.bases ?? bases,
      version: other.bases ? undefined : files.targetVersion,
    };
  }
}
