// Paths inside a pack: relative, with `/`, on every system.

export const STUDIO_FOLDER = '.studio';

const TEXT_EXTENSIONS =
  /\.(json5?|jsonc|mcmeta|properties|txt|md|lang|xml|cfg|toml|ya?ml|csv|map|bak|java)$|(^|\/)(license|readme)$/i;
const LITTER =
  /(^|\/)(\.git|\.svn|\.hg|\.idea|\.vscode|__MACOSX|\.DS_Store|\._[^/]*|Thumbs\.db|desktop\.ini|Icon\r|[^/]*~|\.[^/]*\.(swp|studio-tmp))(\/|$)/i;

export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
export const isTextPath = (path: string): boolean => TEXT_EXTENSIONS.test(path);
export const isAudioPath = (path: string): boolean => /\.(ogg|wav|mp3|flac|opus|fsb)$/i.test(path);
/** What may be imported. Only the window reads M4A, and the command line says so. */
export const isRecordingPath = (path: string): boolean => /\.(og[ga]|wav|mp3|flac|opus|m4a)$/i.test(path);
export const isImagePath = (path: string): boolean => /\.(png|jpe?g|gif|webp)$/i.test(path);

/** Bedrock plays these, and the studio cannot decode them. */
export const isSoundBankPath = (path: string): boolean => /\.fsb$/i.test(path);

/** What version control, editors and operating systems leave in a folder. It is no part of the pack. */
export const isLitter = (path: string): boolean => LITTER.test(path);

/** False for anything that could name a place outside the pack, on any system. */
export function isContainedPath(path: string): boolean {
  return !/[\\\0]|^[a-z]:/i.test(path) && path.split('/').every((part) => part !== '' && part !== '.' && part !== '..');
}

/** Whether Minecraft 1.13 and later can see a resource of this path. */
export const isLegalResourcePath = (path: string): boolean => /^[a-z0-9_./-]*$/.test(path);

/** An id with its namespace spelled out. */
export function withNamespace(id: string): string {
  const colon = id.indexOf(':');
  return colon > 0 ? id : `minecraft:${id.slice(colon + 1)}`;
}
