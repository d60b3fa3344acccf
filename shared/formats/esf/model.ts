import { InputError } from '#shared/basics/input-error.ts';
import { memoize } from '#shared/basics/memoize.ts';
import { byCodeUnit } from '#shared/basics/words.ts';
import { asGameSees, type GameView } from '#shared/pack/container/game-view.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import type { PackStack } from '#shared/pack/pack-stack.ts';
import { isLegalResourcePath } from '#shared/pack/paths.ts';
import { registryOf, type Registry } from '#shared/sound-events/registry.ts';
import { eventOf, ORDINARY, rulesPathOf, stemOf, variantPathOf } from './names.ts';
import { esfPathsIn } from './signs.ts';
import { numberedSuffixes } from './numbering.ts';
import type { Rule } from './rule.ts';
import { readRulesFile, type RulesFile } from './rules-file.ts';
import { bareVariant, readVariant, type Variant } from './variant.ts';

/** `numbered` deals out the variants evenly, without conditions. With `none` the mod leaves the event alone. */
export type Mode = 'rules' | 'numbered' | 'none';

/** A sound event with all that the stack has for it. */
export interface VariedEvent {
  readonly id: string;
  readonly mode: Mode;
  readonly rulesFile: RulesFile | undefined;
  /** The rules would apply if there were a variant for them to play. */
  readonly rulesWin: boolean;
  /** Those that are tried, in order. Empty unless `rulesWin`. */
  readonly rules: readonly Rule[];
  /** Those that the rules name, or else those that numbering finds. */
  readonly suffixes: readonly number[];
  /** Those of `suffixes` that the mod loads. */
  readonly variants: ReadonlyMap<number, Variant>;
}

/** Whether the mod would ever ask for a file of this path. */
export const isReachablePath = (path: string): boolean => isLegalResourcePath(path) && !/\/esf\/.*\..*\./.test(path);

export class EsfModel {
  readonly stack: GameView;
  readonly registry: Registry;
  /** Of every pack, sorted. */
  readonly paths: readonly string[];
  /** The events that have a rules file or numbered variants, sorted by id. */
  readonly events: readonly VariedEvent[];
  /** The variant in a .json file. */
  readonly variantIn = memoize((file: PackFile): Variant => readVariant(this.registry, file));
  private readonly known = new Map<string, VariedEvent>();
  private readonly suffixesByStem = new Map<string, Set<number>>();

  constructor(stack: PackStack) {
    this.stack = asGameSees(stack);
    this.registry = registryOf(this.stack);
    this.paths = [...new Set(this.stack.packs.flatMap(esfPathsIn))].sort(byCodeUnit);
    const reachable = this.paths.filter(isReachablePath);
    for (const path of reachable) this.noteSuffixesOf(path);
    const withRules = reachable.filter((path) => path.endsWith('.properties')).map((path) => this.event(eventOf(path)));
    const numbered = reachable
      .filter((path) => /[^/]2\.json$/.test(path))
      .map((path) => this.event(eventOf(path.slice(0, -'2.json'.length))))
      .filter(({ suffixes }) => suffixes.length > 0);
    const all = [...new Set([...withRules, ...numbered])];
    // ambient12.json may be variant 12 of "ambient", and not variant 2 of an "ambient1".
    const taken = new Set(
      all.flatMap(({ id, suffixes }) => suffixes.flatMap((suffix) => (suffix > 9 ? stemOf(id) + suffix : []))),
    );
    this.events = all
      .filter(({ id, rulesFile }) => rulesFile ?? !taken.has(`${stemOf(id)}2`))
      .sort((a, b) => byCodeUnit(a.id, b.id));
  }

  /** Any event, whether or not the stack has files for it. */
  event(id: string): VariedEvent {
    const event = this.known.get(id) ?? this.load(id);
    this.known.set(id, event);
    return event;
  }

  /** For an edit that names a rule by its number. */
  requireRule(event: string, number: number): Rule {
    const rule = this.event(event).rulesFile?.rules.find((candidate) => candidate.number === number);
    if (!rule) throw new InputError(`Rule ${number} is no longer in the file.`);
    return rule;
  }

  /** Undefined when the suffix has no file. A .json hides an .ogg, even if it is broken. */
  variant(event: string, suffix: number): Variant | undefined {
    if (suffix <= ORDINARY || !this.suffixesByStem.get(stemOf(event))?.has(suffix)) return undefined;
    const json = this.stack.top(variantPathOf(event, suffix, 'json'));
    const audioPath = variantPathOf(event, suffix, 'ogg');
    const audio = this.stack.top(audioPath);
    return json ? this.variantIn(json) : audio && bareVariant(audio, audioPath);
  }

  /** The suffixes that have a file, whether or not anything names them. */
  suffixesWithFiles(event: string): number[] {
    return [...(this.suffixesByStem.get(stemOf(event)) ?? [])]
      .filter((suffix) => suffix > ORDINARY)
      .sort((a, b) => a - b);
  }

  /** Nothing separates a suffix from a stem that ends in a digit, so each way to split the digits is noted. */
  private noteSuffixesOf(path: string): void {
    const [, stem = '', digits = ''] = /^(.*\D)(\d+)\.(?:json|ogg)$/.exec(path) ?? [];
    for (const { index } of digits.matchAll(/[1-9]/g)) {
      const key = stem + digits.slice(0, index);
      this.suffixesByStem.set(key, (this.suffixesByStem.get(key) ?? new Set()).add(Number(digits.slice(index))));
    }
  }

  /** The position in the stack of the pack that serves a path, or -1. */
  private rankOf(path: string): number {
    return isLegalResourcePath(path) ? this.stack.packs.findLastIndex(({ files }) => files.has(path)) : -1;
  }

  private load(id: string): VariedEvent {
    const stem = stemOf(id);
    // ETF puts a dot before the number here, as for textures, although ESF then loads the file without one.
    const markerOf = (suffix: number): string => `${stem}${/^\D+\d+$/.test(stem) ? '.' : ''}${suffix}.json`;
    const [rulesRank, plainRank, secondRank] = [
      this.rankOf(rulesPathOf(id)),
      this.rankOf(`${stem}.json`),
      this.rankOf(markerOf(2)),
    ];
    const file = rulesRank < 0 ? undefined : this.stack.top(rulesPathOf(id));
    const rulesFile = file && readRulesFile(file);
    const isNumbered = secondRank >= 0 && plainRank <= secondRank;
    const rulesWin =
      rulesFile?.isRejected === false && plainRank <= rulesRank && !(isNumbered && secondRank > rulesRank);
    const rules = rulesWin ? rulesFile.rules.filter(({ isSkipped }) => !isSkipped) : [];

    const suffixes =
      !rulesWin && isNumbered
        ? numberedSuffixes((suffix) => this.rankOf(markerOf(suffix)) >= 0)
        : [...new Set(rules.flatMap((rule) => rule.suffixes))];
    const variants = new Map<number, Variant>();
    for (const suffix of suffixes) {
      const variant = this.variant(id, suffix);
      if (variant?.readErrors.length === 0) variants.set(suffix, variant);
    }
    const mode = variants.size === 0 ? 'none' : rulesWin ? 'rules' : 'numbered';
    return { id, mode, rulesFile, rulesWin, rules, suffixes, variants };
  }
}
