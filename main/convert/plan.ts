import { InputError } from '#shared/basics/input-error.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import type { FileAddress } from '#shared/pack/location.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { Project } from '#shared/project/project.ts';
import { chooseConverter } from '#shared/tools/convert/choose.ts';
import type { ConversionOptions } from '#shared/tools/convert/converter.ts';
import { CONVERTERS } from '#shared/tools/convert/index.ts';
import { reportOf, type ConversionReport, type Remark } from '#shared/tools/convert/report.ts';
import type { SavedWorld } from '#shared/world/save/saved-world.ts';
import { skippedLinksOf } from '../export/links.ts';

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

const linkRemarkOn = (subject: string): Remark => ({
  fidelity: 'lost',
  code: 'link-left-out',
  subject,
  message: 'Links are not followed. Put real copies in their place.',
});

/** The window has a world open for its own reasons, and most conversions have no use for it. */
export const usesSave = (stack: PackStack, { target, sourceVersion }: ConversionRequest): boolean =>
  chooseConverter(CONVERTERS, new Project(asGameSees(stack, sourceVersion)), target).usesSave ?? false;

export function planConversion(
  stack: PackStack,
  { target, options, sourceVersion }: ConversionRequest,
  save?: SavedWorld,
): ConversionPlan {
  const project = new Project(asGameSees(stack, sourceVersion));
  const converter = chooseConverter(CONVERTERS, project, target);
  const unread = Object.entries(options).find(
    ([name, value]) => value !== undefined && !converter.options?.some((option) => option === name),
  );
  if (unread) throw new InputError(`--${unread[0]} has no meaning for ${target}. Leave it out.`);
  if (save && !converter.usesSave) throw new InputError('--save is only for porting a MAtmos pack. Leave it out.');
  const { files, remarks, comparison } = converter.convert(project, options, save);
  const contentOf = (file: PackFile): Uint8Array | FileAddress =>
    stack.fileAt(file) === file ? { path: file.path, basePack: file.basePack } : file.read();
  return {
    title: converter.title,
    files: new Map(Array.from(files, ([path, file]) => [path, contentOf(file)])),
    report: reportOf([...remarks, ...skippedLinksOf(stack.own).map(linkRemarkOn)], comparison),
  };
}
