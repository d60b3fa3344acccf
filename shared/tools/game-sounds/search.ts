export interface Found<Item> {
  readonly items: readonly Item[];
  /** Nothing has every word, so these are the ones with the most. */
  readonly isPartial: boolean;
}

const callOf = (mob: string): RegExp => new RegExp(`\\b(?:${mob})\\.(?:ambient|say|idle)`);

/** What authors call a sound, and the names that the game has for it. */
const EVERYDAY_WORDS: readonly (readonly [said: RegExp, named: RegExp])[] = [
  [/^(?:hiss|fuse)/, /\.primed|\.fuse/],
  [/^(?:explosion|boom)/, /explode/],
  [/^(?:footstep|walk)/, /\bstep/],
  [/^(?:damage|oof|pain$)/, /hurt/],
  [/^(?:die[sd]?|dying)$/, /death/],
  [/^(?:idle|voice|talk)/, callOf('\\w+')],
  [/^(?:xp|exp)$/, /experience|\borb\b/],
  [/^dog/, /wolf/],
  [/^bark/, callOf('wolf')],
  [/^moo(?:s|ing)?$/, callOf('cow')],
  [/^meow/, callOf('cat')],
  [/^oink/, callOf('pig')],
  [/^(?:baa|bleat)/, callOf('sheep')],
  [/^cluck/, callOf('chicken')],
  [/^(?:groan|moan)/, callOf('zombie|ghast')],
  [/^hmm/, callOf('villager')],
];

const FILLERS = new Set(['a', 'an', 'the', 'of', 'sound', 'sounds', 'noise', 'noises']);

function testOf(word: string): (text: string) => boolean {
  // "creeper's", "doors", "opening".
  const stem = word.replace(/(?<=.{3})(?:['’]s|(?<!s)s)$|(?<=.{4})ing$/, '');
  const names = EVERYDAY_WORDS.filter(([said]) => said.test(word)).map(([, named]) => named);
  return (text) => text.includes(stem) || names.some((named) => named.test(text));
}

/** Finds sounds by the words that an author would use, which are often not the game's. */
export function searchSounds<Item>(
  items: readonly Item[],
  search: string,
  textOf: (item: Item) => string,
): Found<Item> {
  const typed = search.toLowerCase().split(/\s+/).filter(Boolean);
  const keywords = typed.filter((word) => !FILLERS.has(word));
  const tests = (keywords.length > 0 ? keywords : typed).map(testOf);
  const counts = items.map((item) => {
    const text = textOf(item).toLowerCase();
    return tests.filter((test) => test(text)).length;
  });
  const most = counts.reduce((a, b) => Math.max(a, b), 1);
  const found = items.filter((_, index) => counts[index] === most);
  return { items: found, isPartial: found.length > 0 && most < tests.length };
}
