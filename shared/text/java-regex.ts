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
  R: String.raw`(?:\r\n|[\n\r])`,
};

const ESCAPE = /\\(?:Q.*?(?:\\E|$)|[pP](?:\{\w+\}|\w)|x[\da-fA-F]{2}|u[\da-fA-F]{4}|k<\w+>|.?)/suy;
const QUANTIFIER = /(?:[*+?]|\{\d+(?:,\d*)?\})[?+]?/y;
const GROUP_START = /\((?:\?(?:<[=!]|<\w+>|[=!>]|[a-zA-Z-]*[:)]))?/y;

const literal = (text: string): string =>
  text.replaceAll(/\W/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);

function translateEscape(escape: string): string {
  const letter = escape.charAt(1);
  if (letter === '') throw new SyntaxError('it ends in a backslash');
  if (letter === 'Q') return literal(escape.slice(2).replace(/\\E$/, ''));
  if (letter === 'p' || letter === 'P') {
    const name = escape.slice(2).replaceAll(/[{}]/g, '').replace(/^Is/, '');
    const members = Object.hasOwn(POSIX_CLASSES, name) ? POSIX_CLASSES[name] : undefined;
    return members ? `[${letter === 'P' ? '^' : ''}${members}]` : `\\${letter}{${name}}`;
  }
  return /[a-z\d]/i.test(letter) ? (OTHER_ESCAPES[letter] ?? escape) : literal(escape.slice(1));
}

class Translator {
  ignoresCase = false;
  private offset = 0;

  constructor(private readonly source: string) {}

  translate(): string {
    let output = '';
    let depth = 0;
    while (this.offset < this.source.length) {
      const token = this.nextToken();
      if (token.startsWith('(') && !token.endsWith(')')) depth++;
      if (token === ')' && --depth < 0) throw new SyntaxError('a ) has no (');
      output += token;
    }
    if (depth > 0) throw new SyntaxError('a ( is never closed');
    return output;
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const text = pattern.exec(this.source)?.[0];
    this.offset += text?.length ?? 0;
    return text;
  }

  private nextToken(): string {
    const escape = this.take(ESCAPE);
    if (escape !== undefined) return translateEscape(escape);
    // JavaScript has no possessive quantifiers or atomic groups. The greedy ones match all that those do.
    const quantifier = this.take(QUANTIFIER);
    if (quantifier !== undefined) return quantifier.length > 1 ? quantifier.replace(/\+$/, '') : quantifier;
    const group = this.take(GROUP_START);
    if (group !== undefined) return this.translateGroupStart(group);
    const character = this.take(/./suy) ?? '';
    if (character === '[') return this.characterClass();
    if (character === '{') throw new SyntaxError('a { does not start a count such as {2}');
    return character === ']' || character === '}' ? literal(character) : character;
  }

  private translateGroupStart(group: string): string {
    const flags = /^\(\?([a-zA-Z-]*)([:)])$/.exec(group);
    if (!flags) return group === '(?>' ? '(?:' : group;
    this.ignoresCase ||= /^[^-]*i/.test(flags[1] ?? '');
    return flags[2] === ':' ? '(?:' : '';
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
    const sets = [...operands, members].filter((operand) => operand !== '').map((operand) => `[${operand}]`);
    return `[${negation}${sets.join('&&')}]`;
  }

  private classMember(): string {
    const escape = this.take(ESCAPE);
    if (escape !== undefined) return translateEscape(escape);
    const character = this.take(/./suy);
    if (character === undefined) throw new SyntaxError('a [ is never closed');
    return character === '[' ? this.characterClass() : literal(character);
  }
}

/**
 * An expression that must match a whole text, as with Java's `matches`, or why Java would refuse it, as a clause.
 * `(?i)` applies to the whole expression wherever it stands. `written` is how the pack spells it.
 */
export function javaRegex(source: string, written = source): RegExp | { readonly error: string } {
  try {
    const translator = new Translator(source);
    const translated = translator.translate();
    return new PackPattern(`^(?:${translated})$`, translator.ignoresCase ? 'vi' : 'v', written);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return {
      error: error.message.replace(/^Invalid regular expression: .*: (.*)$/s, (_, cause: string) =>
        cause.toLowerCase(),
      ),
    };
  }
}
