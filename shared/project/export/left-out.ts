import { LIMITS } from '#shared/basics/limits.ts';
import { byCodeUnit } from '#shared/basics/words.ts';
import { overlayDirectoriesOf } from '#shared/pack/container/overlays.ts';
import { isBedrockPack } from '#shared/pack/container/pack-meta.ts';
import { jsonOf, type PackFile } from '#shared/pack/pack-file.ts';
import type { Pack } from '#shared/pack/pack-stack.ts';
import { fileNameOf, isLitter, STUDIO_FOLDER } from '#shared/pack/paths.ts';
import { isPackRoot } from '#shared/pack/roots.ts';

// Which files of a pack's folder the game never reads.

/** Scripts match on the keys. */
export const LEFT_OUT_REASONS = {
  hidden: 'hidden file or folder',
  backup: 'backup',
  archive: 'archive',
  'source-audio': 'audio that the game does not play',
  tool: 'script or project file',
  outside: 'where the game does not look',
} as const;

export interface LeftOutFile {
  readonly path: string;
  readonly sizeBytes: number;
  readonly reason: keyof typeof LEFT_OUT_REASONS;
}

const HIDDEN = /(^|\/)\./;
const BACKUP = /\.(bak\d*|backup|old|orig|rej|tmp|temp)$/i;
const ARCHIVE = /\.(zip|jar|rar|7z|tar|t?gz|xz|mcpack|mcaddon|mcworld)$/i;
/** The game reads Unifont glyphs from a zip. */
const FONT_ARCHIVE = /(^|\/)assets\/[^/]+\/font\/.*\.zip$/;
const UNPLAYED_AUDIO = /\.(wav|mp3|flac|opus|aiff?|m4a|aac|wma)$/i;
const TOOL =
  /\.(sh|bat|cmd|ps1|py|pyc|[cm]?js|ts|exe|lnk|log|aup3?|rpp|reapeaks|flp|als|sesx|asd|pkf|sfk|psd|xcf|kra|pdn|aseprite|bbmodel|blend)$|(^|\/)(node_modules\/|(makefile|package(-lock)?\.json)$)/i;
/** Besides the game's own: the options of Respackopts, and `data`, which lets one zip be a data pack too. */
const JAVA_TOP = /^(pack\.mcmeta|pack\.png|respackopts\.json5?)$|^(assets|data)\//i;
const LICENCE_OR_README =
  /(^|[^a-z])(licen[cs]es?|read[ _-]?me|credits?|notice|copying|copyright|attributions?|authors|changelog)([^a-z]|$)/i;
const DOCUMENT = /^[^.]*$|\.(txt|md|rst|rtf|pdf|html?|csv|docx?|lesser|\d)$/i;

/** A licence, credits or a readme, which go wherever the pack goes. */
export const isLicenceOrReadme = (path: string): boolean =>
  DOCUMENT.test(fileNameOf(path)) && (LICENCE_OR_README.test(fileNameOf(path)) || /^licen[cs]es\//i.test(path));

/**
 * Bedrock plays WAV, unless an .ogg has the same name. One in `sounds` may stand in for the game's without being named.
 */
function isPlayedByBedrock({ files }: Pack, { path, sizeBytes }: PackFile): boolean {
  const name = path.replace(/\.wav$/i, '');
  if (name === path || files.has(`${name}.ogg`)) return false;
  if (/^(subpacks\/[^/]+\/)?sounds\//.test(path) && sizeBytes <= LIMITS.fileBytes) return true;
  const definitions = files.get('sounds/sound_definitions.json');
  return definitions !== undefined && jsonOf(definitions).text.replaceAll('\\/', '/').includes(`"${name}"`);
}

function judgeFor(pack: Pack): (file: PackFile) => LeftOutFile['reason'] | undefined {
  const isBedrock = isBedrockPack(pack);
  const overlays = overlayDirectoriesOf(pack).map((directory) => `${directory}/`);
  const hasJavaLayout = !isBedrock && isPackRoot(pack);
  return (file) => {
    const { path } = file;
    const inner = path.slice(overlays.find((top) => path.startsWith(top))?.length);
    if (HIDDEN.test(inner) && !/^assets\/.*\.ogg$/.test(inner)) return 'hidden';
    if (BACKUP.test(path)) return 'backup';
    if (ARCHIVE.test(path) && !FONT_ARCHIVE.test(path)) return 'archive';
    if (UNPLAYED_AUDIO.test(path) && !(isBedrock && isPlayedByBedrock(pack, file))) return 'source-audio';
    if (TOOL.test(path)) return 'tool';
    if (isLicenceOrReadme(path)) return undefined;
    // A Bedrock pack may keep its textures and sounds in any folder.
    const isOutside = isBedrock ? /\.(md|txt|ya?ml)$/i.test(path) : hasJavaLayout && !JAVA_TOP.test(inner);
    return isOutside ? 'outside' : undefined;
  };
}

/** Not even `--all-files` ships these, and no list names them. */
export const isPrivatePath = (path: string): boolean => isLitter(path) || path.startsWith(`${STUDIO_FOLDER}/`);

/** Of a pack as it is on disk, by path. */
export function leftOutOf(pack: Pack): LeftOutFile[] {
  const reasonFor = judgeFor(pack);
  return [...pack.files.values()]
    .flatMap((file) => {
      const reason = isPrivatePath(file.path) ? undefined : reasonFor(file);
      return reason ? { path: file.path, sizeBytes: file.sizeBytes, reason } : [];
    })
    .sort((a, b) => byCodeUnit(a.path, b.path));
}
