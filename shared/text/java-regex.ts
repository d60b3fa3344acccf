import { LIMITS } from '#shared/basics/limits.ts';
import { PackPattern } from './pack-pattern.ts';

// Java's regular expressions, as JavaScript's. The two agree on most things; this covers where they do not.

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  Lower: 'a-z',
  Upper: 'A-Z',
  Alpha: 'a-zA-Z',
  Digit: '0-9',
  Alnum: 'a-zA-Z0-9',
  XDigit: '0-9a-fA-F',
  Punct: String.raw`!-\/:-@\[-\x60\{-~`,
  Graph: '!-~',
  Print: ' -~',
  Blank: String.raw` \t`,
  Space: String.raw`\s`,
  ASCII: String.raw`\x00-\x7f`,
};

const OTHER_ESCAPES: Readonly<Record<string, string>> = {
  A: '^',
  G: '^',
  Z: '$',
  z: '$',
  a: String.raw`\x07`,
  e: String.raw`\x1b`,
  h: String.raw`[ \t]`,
  H: String.raw`[^ \t]`,
  s: String.raw`[ \t-\r]`,
  S: String.raw`[^ \t-\r]`,
  R: String.raw`(?:\r\n|[\n\r])`,
};

const ESCAPE = /\\(?:Q.*?(?:\\E|$)|[pP](?:\{\w+\}|\w)|x[\da-fA-F]{2}|u[\da-fA-F]{4}|k<\w+>|.?)/suy;
const QUANTIFIER = /(?:[*+?]|\{\d+(?:,\d*)?\})[?+]?/y;
const GROUP_START = /\((?:\?(?:<[=!]|<\w+>|[=!>]|[a-zA-Z-]*[:)]))?/y;

const literal = (text: string): string =>
  text.replaceAll(/\W/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);

const quotedIn = (escape: string): string => escape.slice(2).replace(/\\E$/, '');

function translateEscape(escape: string): string {
  const letter = escape.charAt(1);
  if (letter === '') throw new SyntaxError('it ends in a backslash');
  if (letter === 'Q') return literal(quotedIn(escape));
  if (letter === 'p' || letter === 'P') {
    const name = escape.slice(2).replaceAll(/[{}]/g, '').replace(/^Is/, '');
    const members = Object.hasOwn(POSIX_CLASSES, name) ? POSIX_CLASSES[name] : undefined;
    return members ? `[${letter === 'P' ? '^' : ''}${members}]` : `\\${letter}{${name}}`;
  }
  return /[a-z\d]/i.test(letter) ? (OTHER_ESCAPES[letter] ?? escape) : literal(escape.slice(1));
}

const ASCII_LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/**
 * A character or a class that also takes the other case. Java folds only ASCII letters, unlike JavaScript's `i` flag.
 */
function inEitherCase(set: string): string {
  const matcher = new RegExp(set, 'v');
  const letters = ASCII_LETTERS.filter((letter) => matcher.test(letter) || matcher.test(letter.toUpperCase())).join('');
  return letters === '' ? set : `[${set}${letters}${letters.toUpperCase()}]`;
}

class Translator {
  /** `(?iu)` asks for JavaScript's own folding, which then holds for the whole expression. */
  foldsUnicode = false;
  private offset = 0;
  private depth = 0;
  private ignoresCase = false;
  private dotMatchesAll = false;
  private atomicCount = 0;
  /** Java's group numbers as names, since the groups that make others atomic would shift them. */
  private readonly groupNames: string[] = [];

  constructor(private readonly source: string) {}

  translate(): string {
    const output = this.sequence();
    if (this.offset < this.source.length) throw new SyntaxError('a ) has no (');
    return output;
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const text = pattern.exec(this.source)?.[0];
    this.offset += text?.length ?? 0;
    return text;
  }

  private nested(read: () => string): string {
    if (++this.depth > LIMITS.nestingLevels)
      throw new SyntaxError(`it has over ${LIMITS.nestingLevels} levels of brackets`);
    const output = read();
    this.depth--;
    return output;
  }

  private sequence(): string {
    let output = '';
    while (this.offset < this.source.length && this.source[this.offset] !== ')') {
      const atoms = this.nextAtoms();
      const quantifier = this.take(QUANTIFIER) ?? '';
      const isPossessive = quantifier.length > 1 && quantifier.endsWith('+');
      const last = atoms.pop() ?? '';
      output += atoms.join('') + (isPossessive ? this.atomic(last + quantifier.slice(0, -1)) : last + quantifier);
    }
    return output;
  }

  /** JavaScript has no atomic groups, but never backtracks into a lookahead. */
  private atomic(body: string): string {
    const name = `$atomic${this.atomicCount++}`;
    return `(?:(?=(?<${name}>${body}))\\k<${name}>)`;
  }

  private cased(set: string): string {
    return this.ignoresCase ? inEitherCase(set) : set;
  }

  private nextAtoms(): string[] {
    const escape = this.take(ESCAPE);
    if (escape?.startsWith('\\Q')) return Array.from(quotedIn(escape), (character) => this.cased(literal(character)));
    if (escape !== undefined) return [this.escapeAtom(escape)];
    if (this.take(QUANTIFIER) !== undefined) throw new SyntaxError('nothing to repeat');
    const group = this.take(GROUP_START);
    if (group !== undefined) return [this.group(group)];
    const character = this.take(/./suy) ?? '';
    if (character === '[') return [this.characterClass()];
    if (character === '{') throw new SyntaxError('a { does not start a count such as {2}');
    if (character === '.' && this.dotMatchesAll) return ['[^]'];
    return [/[.|^$]/.test(character) ? character : this.cased(literal(character))];
  }

  private escapeAtom(escape: string): string {
    if (/^\\[pxu]/.test(escape)) return this.cased(translateEscape(escape));
    if (!/^\\[1-9]/.test(escape)) return translateEscape(escape);
    const name = this.groupNames[Number(escape.slice(1)) - 1];
    return name === undefined ? '[]' : `\\k<${name}>`;
  }

  private group(start: string): string {
    const outer = { ignoresCase: this.ignoresCase, dotMatchesAll: this.dotMatchesAll };
    const [, on, off = '', closer] = /^\(\?([a-zA-Z]*)(-[a-zA-Z]*)?([:)])$/.exec(start) ?? [];
    if (on !== undefined) this.setFlags(on, off);
    if (closer === ')') return '';
    const name = start === '(' ? `$group${this.groupNames.length}` : /^\(\?<(\w+)>$/.exec(start)?.[1];
    if (name !== undefined) this.groupNames.push(name);
    const body = this.nested(() => this.sequence());
    if (this.take(/\)/y) === undefined) throw new SyntaxError('a ( is never closed');
    Object.assign(this, outer);
    if (name !== undefined) return `(?<${name}>${body})`;
    return start === '(?>' ? this.atomic(body) : `${closer ? '(?:' : start}${body})`;
  }

  private setFlags(on: string, off: string): void {
    if (/[^idmsuxU-]/.test(on + off)) throw new SyntaxError('it has an unknown flag');
    this.ignoresCase = (this.ignoresCase || on.includes('i')) && !off.includes('i');
    this.dotMatchesAll = (this.dotMatchesAll || on.includes('s')) && !off.includes('s');
    this.foldsUnicode ||= this.ignoresCase && /u/i.test(on);
  }

  /** From just after its `[`. Java nests classes for a union and has `&&` for an intersection. */
  private characterClass(): string {
    const negation = this.take(/\^/y) ?? '';
    const operands: string[] = [];
    let members = literal(this.take(/\]/y) ?? '');
    while (this.take(/\]/y) === undefined) {
      if (this.take(/&&/y) !== undefined) {
        operands.push(members);
        members = '';
      } else members += this.classMember() + (this.take(/-(?![[\]])/y) === undefined ? '' : `-${this.classMember()}`);
    }
    const sets = [...operands, members]
      .filter((operand) => operand !== '')
      .map((operand) => this.cased(`[${operand}]`));
    return `[${negation}${sets.join('&&')}]`;
  }

  private classMember(): string {
    const escape = this.take(ESCAPE);
    if (escape !== undefined) return translateEscape(escape);
    const character = this.take(/./suy);
    if (character === undefined) throw new SyntaxError('a [ is never closed');
    return character === '[' ? this.nested(() => this.characterClass()) : literal(character);
  }
}

/** An expression, or why Java would refuse it, as a clause. */
type Compiled = RegExp | { readonly error: string };

/** Must match a whole text, as with Java's `matches`. `written` is how the pack spells it. */
export const javaRegex = (source: string, written = source): Compiled => compile(source, written, true);

/** May match anywhere in a text, as with Java's `find`. */
export const javaSearchRegex = (source: string): Compiled => compile(source, source, false);

function compile(source: string, written: string, isWhole: boolean): Compiled {
  try {
    const translator = new Translator(source);
    const translated = translator.translate();
    return new PackPattern(isWhole ? `^(?:${translated})$` : translated, translator.foldsUnicode ? 'vi' : 'v', written);
  } catch (error) {
    if (error instanceof RangeError) return { error: 'it is nested too deeply' };
    if (!(error instanceof SyntaxError)) throw error;
    return {
      error: error.message.replace(/^Invalid regular expression: .*: (.*)$/s, (_, cause: string) =>
        cause.toLowerCase(),
      ),
    };
  }
}
