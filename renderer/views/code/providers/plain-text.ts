/** Markdown that shows `text` as it is. All punctuation is escaped, since even a bare address would become a link. */
export function asMarkdown(text: string): string {
  return text
    .replaceAll(/[!-/:-@[-`{-~]/g, '\\$&')
    .replaceAll(/\s+/g, ' ')
    .trim();
}
