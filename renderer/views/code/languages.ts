import { languages } from './monaco.ts';

const CLOSING_PAIRS = [
  { open: '"', close: '"', notIn: ['string', 'comment'] },
  { open: '{', close: '}', notIn: ['string', 'comment'] },
  { open: '[', close: ']', notIn: ['string', 'comment'] },
];

// As lenient as Gson: three kinds of comment, single quotes, bare words, and = and ; as separators.
languages.register({ id: 'json' });
languages.setLanguageConfiguration('json', {
  comments: { lineComment: '//', blockComment: ['/*', '*/'] },
  brackets: [
    ['{', '}'],
    ['[', ']'],
  ],
  autoClosingPairs: CLOSING_PAIRS,
  wordPattern: /[^\s"'{}[\],;:=]+/g,
});
languages.setMonarchTokensProvider('json', {
  ignoreCase: true,
  tokenizer: {
    root: [
      [/\s+/, ''],
      [/(?:\/\/|#).*/, 'comment'],
      [/\/\*/, 'comment', '@comment'],
      [/(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')(?=\s*[:=])/, 'string.key'],
      [/"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?/, 'string'],
      [/[{}[\],;:]|=>?/, 'delimiter'],
      [/[^\s/\\;#={}[\]:,]+(?=\s*[:=])/, 'string.key'],
      [/-?\d+(?:\.\d+)?(?:e[+-]?\d+)?(?![^\s/;#}\],])/, 'number'],
      [/(?:true|false|null)(?![^\s/;#}\],])/, 'keyword'],
      [/[^\s/\\;#={}[\]:,]+/, 'string'],
    ],
    comment: [
      [/\*\//, 'comment', '@pop'],
      [/[^*]+|\*/, 'comment'],
    ],
  },
});

languages.register({ id: 'properties' });
languages.setLanguageConfiguration('properties', { comments: { lineComment: '#' } });
languages.setMonarchTokensProvider('properties', {
  includeLF: true,
  tokenizer: {
    root: [
      [/\s+/, ''],
      [/[#!].*/, 'comment'],
      [/((?:[^\s:=\\]|\\.)+)([ \t]*[:=]?[ \t]*)/, ['string.key', { token: 'delimiter', next: '@value' }]],
    ],
    value: [
      // A backslash at the end of a line carries the value on to the next.
      [/\\\n/, 'delimiter'],
      [/\n/, '', '@pop'],
      [/\\./, 'keyword'],
      [/-?\d+(?:\.\d+)?(?=[\s,]|$)/, 'number'],
      [/(?:true|false)(?=\s|$)/, 'keyword'],
      [/[^\s\\,]+/, 'string'],
    ],
  },
});

export const LANGUAGE_IDS = ['json', 'properties'];

/** For a file that no format reads. */
export function languageOfPath(path: string): string {
  if (/\.(?:json|mcmeta)$/i.test(path)) return 'json';
  return /\.(?:properties|lang)$/i.test(path) ? 'properties' : 'plaintext';
}
