/** The last part of a dotted id, with the extension if it is a file's name. */
const LAST_PART = /(?<=^\S+[.:])(?!(?:json|ogg|png|txt|lang|mcmeta|properties)$)[^\s.:]*[a-z][^\s.:]*(?:\.ogg)?$/i;

/** Splits `animals.cricket-night` or `jungle/crickets` before its short name. The path keeps its separator. */
export function splitName(id: string): { readonly path: string; readonly name: string } {
  const start = id.includes('/') ? id.lastIndexOf('/') + 1 : (LAST_PART.exec(id)?.index ?? 0);
  return start < id.length ? { path: id.slice(0, start), name: id.slice(start) } : { path: '', name: id };
}
