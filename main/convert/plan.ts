import { chooseConverter } from '#shared/convert/choose.ts';
import type { ConversionOptions } from '#shared/convert/converter.ts';
import { CONVERTERS } from '#shared/convert/index.ts';
import { reportOf, type ConversionReport, type Remark } from '#shared/convert/report.ts';
import { InputError } from '#shared/input-error.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import { fileFromBytes, type PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { Project } from '#shared/project/project.ts';
import type { Watch } from '../audio/worker-pool.ts';
import { skippedLinksOf } from '../export/links.ts';
import { withAudioEncoded } from './reencode.ts';
import { writeNewFolder } from './write-folder.ts';

export interface ConversionRequest {
  readonly target: string;
  readonly options: ConversionOptions;
  /** The release by which the source is read, if not the one that its pack.mcmeta aims at. */
  readonly sourceVersion?: string | undefined;
}

/** A conversion in a form that can pass between processes. Audio stays where it is. */
export interface ConversionPlan {
  readonly title: string;
  readonly files: ReadonlyMap<string, Uint8Array | FileAddress>;
  readonly report: ConversionReport;
}

const fileAt = ({ own, bases }: PackStack, { path, basePack }: FileAddress): PackFile | undefined =>
  (basePack === undefined ? own : bases.find(({ name }) => name === basePack))?.files.get(path);

const linkRemarkOn = (subject: string): Remark => ({
  fidelity: 'lost',
  code: 'link-left-out',
  subject,
  message: 'Links are not followed. Put real copies in their place.',
});

export function planConversion(
  stack: PackStack,
  { target, options, sourceVersion }: ConversionRequest,
): ConversionPlan {
  const project = new Project(asGameSees(stack, sourceVersion));
  const converter = chooseConverter(CONVERTERS, project, target);
  const unread = Object.entries(options).find(
    ([name, value]) => value !== undefined && !converter.options?.some((option) => option === name),
  );
  if (unread) throw new InputError(`--${unread[0]} has no meaning for ${target}. Leave it out.`);
  const { files, remarks, comparison } = converter.convert(project, options);
  const contentOf = (file: PackFile): Uint8Array | FileAddress =>
    fileAt(stack, file) === file ? { path: file.path, basePack: file.basePack } : file.read();
  return {
    title: converter.title,
    files: new Map(Array.from(files, ([path, file]) => [path, contentOf(file)])),
    report: reportOf([...remarks, ...skippedLinksOf(stack.own).map(linkRemarkOn)], comparison),
  };
}

export interface Destination {
  readonly folder: string;
  /** Of the packs in the stack, none of which may gain a file. */
  readonly sourcePaths: readonly string[];
}

/** The most of the progress that encoding takes. */
const ENCODING_SHARE = 0.9;

export async function writeConversion(
  plan: ConversionPlan,
  stack: PackStack,
  destination: Destination,
  { signal, onProgress }: Watch,
): Promise<void> {
  const sources = Array.from(plan.files, ([path, content]) => {
    const file = 'path' in content ? fileAt(stack, content) : fileFromBytes(path, content);
    if (!file) throw new InputError('The pack changed while it was being converted. Try again.');
    return [path, file] as const;
  });
  let encodedShare = 0;
  const files = await withAudioEncoded(new Map(sources), {
    signal,
    onProgress: (share) => onProgress?.((encodedShare = share * ENCODING_SHARE)),
  });
  await writeNewFolder({
    ...destination,
    files,
    signal,
    onProgress: (doneBytes, totalBytes) => onProgress?.(encodedShare + ((1 - encodedShare) * doneBytes) / totalBytes),
  });
}
