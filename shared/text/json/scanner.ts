import type { SyntaxIssue, SyntaxIssueKind } from './syntax-issue.ts';
import type { JsonNode, JsonString } from './tree.ts';

const REST_OF_LINE = /[^\r\n]*/y;
const BARE_TEXT = /[^ \t\f\r\n/\\;#={}[\]:,]+/y;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const ESCAPES: Readonly<Record<string, string>> = {
  t: '\t',
  b: '\b',
  n: '\n',
  r: '\r',
  f: '\f',
  '"': '"',
  '\\': '\\',
  '/': '/',
};
/** Only the first of a kind decides anything; the cap keeps a file of junk from filling memory. */
const MAX_SYNTAX_ISSUES_PER_KIND = 100;
const MAX_SHOWN_LENGTH = 60;

const isBlank = (code: number): boolean => code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09;

/** Reads the tokens of lenient JSON, and notes each departure from the standard as a syntax issue. */
export class Scanner {
  position = 0;
  /** Members and items met so far, at any depth. */
  entryCount = 0;
  readonly syntaxIssues: SyntaxIssue[] = [];
  private readonly syntaxIssueCounts = new Map<SyntaxIssueKind, number>();

  constructor(readonly text: string) {}

  note(kind: SyntaxIssueKind, start: number, end: number, message: string, fix?: SyntaxIssue['fix']): void {
    const count = this.syntaxIssueCounts.get(kind) ?? 0;
    this.syntaxIssueCounts.set(kind, count + 1);
    if (count >= MAX_SYNTAX_ISSUES_PER_KIND) return;
    this.syntaxIssues.push({ kind, start, end: Math.min(end, this.text.length), message, ...(fix && { fix }) });
  }

  /** Skips white space and comments, and returns the next character without consuming it. */
  peek(isAfterRoot = false): string | undefined {
    for (;;) {
      this.skipBlanks();
      const start = this.position;
      const character = this.text[start];
      if ((character !== '/' && character !== '#') || !this.skipComment()) return character;
      const kind = character === '#' ? 'hash-comment' : 'slash-comment';
      const fix = { title: 'Remove the comment', edits: [{ start, end: this.position, text: '' }] };
      this.note(isAfterRoot ? 'comment-after-root' : kind, start, this.position, 'A comment is not allowed here.', fix);
    }
  }

  /** A quoted or bare key, or undefined if none starts here. */
  readKey(): JsonString | undefined {
    const character = this.text[this.position];
    if (character === '"' || character === "'") return this.readQuoted(character);
    const start = this.position;
    return this.take(BARE_TEXT) ? this.bareText(start) : undefined;
  }

  /** Any value but a list or an object, or undefined if none starts here. */
  readScalar(): JsonNode | undefined {
    const start = this.position;
    const character = this.text[start];
    if (character === '"' || character === "'") return this.readQuoted(character);
    if (!this.take(BARE_TEXT)) return undefined;
    const end = this.position;
    const spelling = this.text.slice(start, end);
    if (NUMBER.test(spelling)) return { kind: 'number', start, end, value: Number(spelling), spelling };
    const word = spelling.toLowerCase();
    if (word !== 'true' && word !== 'false' && word !== 'null') return this.bareText(start);
    if (word !== spelling) {
      const fix = { title: `Write ${word}`, edits: [{ start, end, text: word }] };
      this.note('loose-literal', start, end, `${spelling} must be written in lowercase.`, fix);
    }
    return word === 'null' ? { kind: 'null', start, end } : { kind: 'boolean', start, end, value: word === 'true' };
  }

  private skipBlanks(): void {
    const { text } = this;
    let { position } = this;
    while (isBlank(text.charCodeAt(position))) position++;
    this.position = position;
  }

  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    const isFound = pattern.test(this.text);
    if (isFound) this.position = pattern.lastIndex;
    return isFound;
  }

  private skipComment(): boolean {
    const start = this.position;
    if (this.text[start] === '#' || this.text.startsWith('//', start)) return this.take(REST_OF_LINE);
    if (!this.text.startsWith('/*', start)) return false;
    const close = this.text.indexOf('*/', start + 2);
    if (close < 0) this.note('syntax', start, start + 2, 'This comment is never closed. Add */ at its end.');
    this.position = close < 0 ? this.text.length : close + 2;
    return true;
  }

  private bareText(start: number): JsonString {
    const end = this.position;
    const value = this.text.slice(start, end);
    const shown = value.length > MAX_SHOWN_LENGTH ? `${value.slice(0, MAX_SHOWN_LENGTH)}…` : value;
    const message = /^[-+.\d]/.test(value)
      ? `${shown} is not a JSON number. Write numbers like 0.5 or 12, and text in double quotes.`
      : `${shown} needs straight double quotes around it.`;
    this.note('bare-text', start, end, message);
    return { kind: 'string', start, end, value, quote: '' };
  }

  private readQuoted(quote: '"' | "'"): JsonString {
    const { text } = this;
    const start = this.position++;
    if (quote === "'") this.note('single-quotes', start, start + 1, 'Use double quotes in place of single ones.');
    let value = '';
    let runStart = this.position;
    for (let character = text[this.position]; character !== undefined; character = text[this.position]) {
      if (character === quote) {
        value += text.slice(runStart, this.position++);
        return { kind: 'string', start, end: this.position, value, quote };
      }
      if (character === '\\') {
        value += text.slice(runStart, this.position) + this.readEscape();
        runStart = this.position;
        continue;
      }
      if (character < ' ') {
        const message = 'This text holds a raw tab or line break. Is its closing quote missing?';
        this.note('control-character', this.position, this.position + 1, message);
      }
      this.position++;
    }
    this.position = text.length;
    this.note('syntax', start, start + 1, `This text is never closed. Add a ${quote} at its end.`);
    return { kind: 'string', start, end: text.length, value: value + text.slice(runStart), quote };
  }

  private readEscape(): string {
    const start = this.position;
    const letter = this.text[start + 1] ?? '';
    this.position += 2;
    if (letter === 'u') {
      const digits = this.text.slice(start + 2, start + 6);
      if (!/^[\da-f]{4}$/i.test(digits)) {
        this.note('syntax', start, start + 2, '\\u must be followed by four hex digits.');
        return letter;
      }
      this.position += 4;
      return String.fromCharCode(Number.parseInt(digits, 16));
    }
    const escaped = ESCAPES[letter];
    if (escaped !== undefined) return escaped;
    const kind = letter === "'" || letter === '\n' ? 'quote-escape' : 'unknown-escape';
    const fix = { title: 'Double the backslash', edits: [{ start, end: start, text: '\\' }] };
    this.note(kind, start, start + 2, `\\${letter.trim()} is not a JSON escape. Write \\\\ for a backslash.`, fix);
    return letter;
  }
}
