import type { TextRange } from '#shared/text/text-edit.ts';

// While someone types, a quote is often open. The parser would read on into the next lines, so here a text ends with
// its line.

const TOKEN =
  /(?<comment>(?:\/\/|#)[^\r\n]*|\/\*[^]*?(?:\*\/|$))|(?<quote>["'])(?:(?!\k<quote>)[^\\\r\n]|\\[^\r\n]?)*(?<closing>\k<quote>)?|[^\s/\\;#={}[\]:,]+/g;
const WHAT_FOLLOWS_A_TEXT = /^[\s,;:=\]}/#]?$/;
const REST_OF_NAME = /[^\s"',;{}[\]]*/y;

export interface Word extends TextRange {
  /** The text with `""` in place of the word and every other quote closed. Offsets before the word are unchanged. */
  readonly repairedText: string;
}

/** Runs of finished tokens are passed over in one match, as a large file has a hundred thousand. */
const RUN_OR_TOKEN = new RegExp(String.raw`(?:(?:"[^"\\\r\n]*"|[\w.-]+)[\s:,{}[\]]+){1,1000}|${TOKEN.source}`, 'g');

/** Keeps the length of the text. */
function closeQuotes(text: string): string {
  return text.replaceAll(RUN_OR_TOKEN, (token, _comment, quote?: string, closing?: string) => {
    if (!quote || closing) return token;
    return token.length > 1 ? `"${' '.repeat(token.length - 2)}"` : ' ';
  });
}

/** The tokens from a little before the offset. */
function tokensNear(text: string, offset: number): Iterable<RegExpExecArray> {
  const tokens = new RegExp(TOKEN);
  for (const { 0: run, index } of text.matchAll(RUN_OR_TOKEN)) {
    tokens.lastIndex = index;
    if (index + run.length >= offset) break;
  }
  return text.matchAll(tokens);
}

function rangeAt(text: string, offset: number): TextRange | undefined {
  for (const { 0: token, index: start, groups = {} } of tokensNear(text, offset)) {
    const end = start + token.length;
    if (start > offset) break;
    if (end < offset) continue;
    if (groups.comment) {
      if (offset === end && token.startsWith('/*') && token.endsWith('*/')) continue;
      return offset === start ? { start, end: start } : undefined;
    }
    // After a closing quote the word is finished.
    if (groups.closing && offset === end) return undefined;
    // In `{"na, "b": 1}` the quote that seems to close the first key opens the second.
    if (!groups.quote || (groups.closing && WHAT_FOLLOWS_A_TEXT.test(text.charAt(end)))) return { start, end };
    REST_OF_NAME.lastIndex = Math.max(offset, start + 1);
    REST_OF_NAME.test(text);
    return { start, end: REST_OF_NAME.lastIndex };
  }
  return { start: offset, end: offset };
}

/** The key or scalar at the cursor, quotes included. It is empty between tokens, and undefined where none can go. */
export function wordAt(text: string, offset: number): Word | undefined {
  const range = rangeAt(text, offset);
  if (!range) return undefined;
  return {
    ...range,
    repairedText: `${closeQuotes(text.slice(0, range.start))}""${closeQuotes(text.slice(range.end))}`,
  };
}
