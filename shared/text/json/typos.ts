import type { TextEdit, TextRange } from '../text-edit.ts';
import type { SyntaxIssue, SyntaxIssueKind } from './syntax-issue.ts';

// What word processors, web pages and other languages' habits leave in a file. A reader trips over these a little
// later, and for a reason that would mean nothing to the author.

export interface Typo extends TextRange, Required<Pick<SyntaxIssue, 'message' | 'fix'>> {
  /** A reader's errors up to this offset are caused by this typo. */
  readonly reach: number;
}

/** Keeps a file of junk from filling memory. */
const MAX_TYPOS = 20_000;
/** Bounds what one match can cost. */
const RUN = '{0,2000}';
const COMMENT = String.raw`(?:\/\/|#)[^\r\n]*|\/\*[^]*?(?:\*\/|$)`;
const TEXT_PART = String.raw`(?:[^"\\\r\n]|\\.)${RUN}`;
const STRAIGHT_TEXT = String.raw`"${TEXT_PART}"`;
/** Where a key or a value can begin. */
const OPENING = String.raw`(?<=[\s[{,:])"`;
const [CURLY, LOW_CURLY, SINGLE] = ['“”', '„', '‘’'];
const TOKEN = new RegExp(
  [
    COMMENT,
    String.raw`\\.`,
    String.raw`${STRAIGHT_TEXT}(?=[ \t]*(?:[,;:=\]}/#\r\n]|$))`,
    // The quote that seems to close it opens the next text: `"leaves, "files":` and `"name: "leaves",`.
    String.raw`(?<unclosed>${OPENING}${TEXT_PART}?)(?=[\]}]*[,:][ \t[{]*${STRAIGHT_TEXT}[ \t]*(?:[,:\]}\r\n]|$))`,
    String.raw`(?<curly>["${CURLY}${LOW_CURLY}](?:[^"${CURLY}${LOW_CURLY}\\\r\n]|\\.)${RUN}["${CURLY}]|[${SINGLE}][^${SINGLE}"\r\n]${RUN}[${SINGLE}])`,
    // A text of several lines, which some readers take.
    String.raw`"(?:[^"\\]|\\.)${RUN}"(?=\s{0,40}[,\]}])`,
    String.raw`(?<unclosedKey>(?<!:[ \t]{0,40})${OPENING}[\w./-]{1,200})(?=:[ \t[{])`,
    String.raw`(?<unclosedLine>${OPENING}${TEXT_PART}?)(?=[ \t,\]}]{0,40}(?:[\r\n]|$))`,
    String.raw`'[^'\r\n]${RUN}'`,
    String.raw`(?<=:[ \t]{0,40}-?\d{1,20})(?<comma>,)\d{1,20}(?=[ \t]*(?:[,}/#\r\n]|$))`,
    '(?<![^\\n])(?<fence>```\\w{0,20}\\r?\\n?)',
    String.raw`(?<space>[\u00a0\u2000-\u200b\u202f\u2060\u3000\ufeff]+)[ \t]*`,
  ].join('|'),
  'g',
);

const WORDING = {
  curly: {
    title: 'Straighten the quotes',
    message: 'These are curly quotes, as a word processor makes them. JSON needs straight ones: "like this".',
  },
  comma: { title: 'Use decimal points', message: 'This number has a decimal comma. JSON needs a point, as in 0.5.' },
  unclosed: { title: 'Add the closing quote', message: 'This text is never closed. Add a " at its end.' },
  fence: {
    title: 'Remove the ``` lines',
    message: 'This ``` line was copied along from a chat or a web page, and is not part of the JSON.',
  },
  space: {
    title: 'Use plain spaces',
    message: 'This is not a normal space, but an invisible character that comes with text copied from a web page.',
  },
} as const;

interface Found extends Pick<Typo, 'start' | 'end' | 'reach'> {
  readonly kind: keyof typeof WORDING;
  readonly edit: TextEdit;
}

function foundIn({ 0: token, index: start, input: text, groups }: RegExpExecArray): Found | undefined {
  const end = start + token.length;
  if (groups?.comma) return { kind: 'comma', start, end, reach: end, edit: { start, end: start + 1, text: '.' } };
  if (groups?.fence) return { kind: 'fence', start, end, reach: end, edit: { start, end, text: '' } };
  if (groups?.unclosed ?? groups?.unclosedKey ?? groups?.unclosedLine) {
    // From here on, a reader takes each opening quote for a closing one.
    return { kind: 'unclosed', start, end, reach: text.length, edit: { start: end, end, text: '"' } };
  }
  if (groups?.space) {
    const width = groups.space.replaceAll(/[\u200b\u2060\ufeff]/g, '').length;
    const edit = { start, end: start + groups.space.length, text: ' '.repeat(width) };
    return { kind: 'space', start, end: edit.end, reach: end, edit };
  }
  if (!groups?.curly || (token.startsWith('"') && token.endsWith('"'))) return undefined;
  // A string that opens with a straight quote runs on to the next straight quote.
  const nextQuote = token.startsWith('"') ? text.indexOf('"', end) : end - 1;
  const reach = nextQuote < 0 ? text.length : nextQuote + 1;
  return { kind: 'curly', start, end, reach, edit: { start, end, text: `"${token.slice(1, -1)}"` } };
}

/** In the order of the text. The fix of each fixes all of its kind. */
export function typosIn(text: string): Typo[] {
  const edits: Record<Found['kind'], TextEdit[]> = { curly: [], comma: [], unclosed: [], fence: [], space: [] };
  const typos: Typo[] = [];
  for (const match of text.matchAll(TOKEN)) {
    const found = foundIn(match);
    if (!found) continue;
    const { kind, edit, ...place } = found;
    edits[kind].push(edit);
    typos.push({ ...place, message: WORDING[kind].message, fix: { title: WORDING[kind].title, edits: edits[kind] } });
    if (typos.length === MAX_TYPOS) break;
  }
  return typos;
}

const ECHOES: ReadonlySet<SyntaxIssueKind> = new Set(['syntax', 'bare-text', 'control-character', 'text-after-root']);

/** Each syntax issue that comes from a typo, with that typo's place, cause and fix. */
export function traceToTypos(syntaxIssues: readonly SyntaxIssue[], typos: readonly Typo[]): SyntaxIssue[] {
  return syntaxIssues.map((syntaxIssue) => {
    const { kind } = syntaxIssue;
    const typo =
      ECHOES.has(kind) && typos.find(({ start, reach }) => start <= syntaxIssue.end && syntaxIssue.start <= reach);
    return typo ? { kind, start: typo.start, end: typo.end, message: typo.message, fix: typo.fix } : syntaxIssue;
  });
}
