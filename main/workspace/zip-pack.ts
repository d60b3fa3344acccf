import { extname } from 'node:path';
import { isBedrockPack, PACK_META_PATH } from '#shared/pack/container/pack-meta.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { packOf, type Pack, type FileProblem } from '#shared/pack/pack-stack.ts';
import { isContainedPath, isLitter } from '#shared/pack/paths.ts';
import { packRootsIn } from '#shared/pack/roots.ts';
import { attempting } from '../system/system-error.ts';
import { soundPackIn, type ZippedPack } from './add-on.ts';
import { listZipEntries, readZipEntry, type ZipEntry, type ZipSource } from './zip-entries.ts';

// The studio opens what the author meant, and reports each way in which the game would read something else.

const REPACK = 'Copy the pack to a folder, and export it from there.';
const LEADING_STEPS = /^(?:\.?\/)+/;

const pathOf = ({ name }: ZipEntry): string => name.replaceAll('\\', '/').replace(LEADING_STEPS, '');

interface DefectKind extends Pick<FileProblem, 'severity' | 'code'> {
  isIn(entry: ZipEntry): boolean;
  describe(entry: ZipEntry): string;
}

const DEFECT_KINDS: readonly DefectKind[] = [
  {
    severity: 'error',
    code: 'zip-backslashes',
    isIn: ({ name }) => name.includes('\\'),
    describe: ({ name }) => `The zip has backslashes in names such as ${name}, so the game finds no file. ${REPACK}`,
  },
  {
    severity: 'error',
    code: 'zip-leading-slash',
    isIn: (entry) => LEADING_STEPS.test(entry.name) && pathOf(entry) !== '',
    describe: ({ name }) => `Names such as ${name} start with / or ./ in the zip, so the game misses them. ${REPACK}`,
  },
  {
    severity: 'error',
    code: 'zip-name-encoding',
    isIn: ({ hasUtf8Name }) => !hasUtf8Name,
    describe: ({ name }) =>
      `The name ${name} is not stored as UTF-8, so the game cannot read the zip at all. ${REPACK}`,
  },
  {
    severity: 'error',
    code: 'zip-unreadable-entry',
    isIn: ({ obstacle }) => obstacle !== undefined,
    describe: ({ name, obstacle }) =>
      `${name} cannot be unpacked: ${obstacle}. The game cannot read the zip at all. Unpack it with the program that made it, and open that folder.`,
  },
  {
    severity: 'warning',
    code: 'zip-unsafe-name',
    isIn: (entry) => isFileEntry(entry) && !isContainedPath(pathOf(entry)),
    describe: ({ name }) => `The name ${name} could lead out of the pack, so the studio leaves that file out.`,
  },
  {
    severity: 'warning',
    code: 'link-left-out',
    isIn: ({ isLink }) => isLink,
    describe: ({ name }) => `${name} is a link, not a file, so it is left out. Put a real copy in its place.`,
  },
];

const isFileEntry = (entry: ZipEntry): boolean => !/(^|\/)$/.test(pathOf(entry));

function fileOf(source: ZipSource, entry: ZipEntry, path: string, basePack: string | undefined): PackFile {
  const { sizeBytes, crc32 } = entry;
  return {
    path,
    basePack,
    sizeBytes,
    revision: `${crc32}-${sizeBytes}`,
    read: (startByte = 0, endByte = sizeBytes) =>
      attempting(`read ${path} from the archive`, () =>
        readZipEntry(source, entry, startByte, Math.min(endByte, sizeBytes)),
      ),
  };
}

function* wholeArchiveProblems(archivePath: string, topFolder: string): Iterable<Omit<FileProblem, 'path'>> {
  if (topFolder !== '') {
    const message = `In the zip, the whole pack is inside the folder ${topFolder.slice(0, -1)}, so the game does not list it. ${REPACK}`;
    yield { severity: 'error', code: 'wrapped-pack', message };
  }
  const extension = extname(archivePath);
  if (extension !== '.zip' && extension.toLowerCase() === '.zip') {
    const message = `The zip's name ends in ${extension}, so the game does not list it. Rename it to end in .zip.`;
    yield { severity: 'error', code: 'zip-extension', message };
  }
}

const filesIn = (entries: readonly ZipEntry[]): { entry: ZipEntry; path: string }[] =>
  entries
    .filter((entry) => isFileEntry(entry) && !entry.isLink)
    .map((entry) => ({ entry, path: pathOf(entry) }))
    .filter(({ path }) => isContainedPath(path) && !isLitter(path));

function onlyPackIn({ source, entries }: Omit<ZippedPack, 'root'>): ZippedPack {
  const [root = '', ...otherRoots] = packRootsIn(filesIn(entries).map(({ path }) => path));
  return { source, entries, root: otherRoots.length === 0 ? root : '' };
}

export async function openZipPack(archivePath: string, name: string, basePack?: string): Promise<Pack> {
  const archive = { source: archivePath, entries: await listZipEntries(archivePath, archivePath) };
  const isAddOn = extname(archivePath).toLowerCase() === '.mcaddon';
  const {
    source,
    entries,
    root: topFolder,
  } = isAddOn ? await soundPackIn(archive, name, filesIn) : onlyPackIn(archive);
  const files = filesIn(entries)
    .filter(({ path }) => path.startsWith(topFolder))
    .map(({ entry, path }) => fileOf(source, entry, path.slice(topFolder.length), basePack));
  const pack = packOf(name, files);

  const isBedrock = isBedrockPack(pack);
  const mainPath = isBedrock ? 'manifest.json' : PACK_META_PATH;
  const fileProblems: FileProblem[] = Array.from(
    wholeArchiveProblems(archivePath, isAddOn ? '' : topFolder),
    (fileProblem) => ({
      ...fileProblem,
      path: mainPath,
    }),
  );
  for (const { severity, code, isIn, describe } of DEFECT_KINDS) {
    const entry = entries.find(isIn);
    if (!entry) continue;
    const path = pathOf(entry).slice(topFolder.length);
    fileProblems.push({ severity, code, path: pack.files.has(path) ? path : mainPath, message: describe(entry) });
  }
  const repeated = files.find((file) => pack.files.get(file.path) !== file);
  if (repeated) {
    const message = 'The zip holds this name twice. The game and the studio both take the last one.';
    fileProblems.push({ severity: 'warning', code: 'zip-repeated-name', path: repeated.path, message });
  }
  return { ...pack, fileProblems };
}
