import type { SoundLibrary } from '#shared/audio/stage.ts';
import { attempt, InputError } from '#shared/basics/input-error.ts';
import { once } from '#shared/basics/memoize.ts';
import { validated } from '#shared/basics/validate.ts';
import type { Format, IsUsed } from '#shared/format-kit/format.ts';
import { RESOURCE_PACK_ZIP, type Packaging } from '#shared/format-kit/packaging.ts';
import { FORMATS, type ListedFormat } from '#shared/formats/index.ts';
import type { AudioImport } from '#shared/pack/audio-target.ts';
import { asGameSees } from '#shared/pack/container/game-view.ts';
import type { PackFile } from '#shared/pack/pack-file.ts';
import { PackStack, type Pack } from '#shared/pack/pack-stack.ts';
import { problemsOf, type Problem, type ReportedProblem } from '#shared/pack/problem.ts';
import { AUDIO_FILE, type Symbols } from '#shared/pack/symbols.ts';
import type { DocumentType } from '#shared/schema/document-type.ts';
import { javaAudioImport } from '#shared/sound-events/audio-targets.ts';
import type { GameEdition } from '#shared/format-kit/game-edition.ts';
import { javaEditionOf } from '#shared/sound-events/java-edition.ts';
import { soundLibraryOf } from '#shared/sound-events/library.ts';
import { registryOf } from '#shared/sound-events/registry.ts';
import { closestWord } from '#shared/text/suggest.ts';
import { keyframesOf } from '#shared/world/journey.ts';
import { standingIn, type Land } from '#shared/world/place.ts';
import { scenarioSchema, type Scenario } from '#shared/world/scenario.ts';
import { assumptionsIn } from '#shared/world/scene/assumptions.ts';
import { sceneOf } from '#shared/world/scene/scene.ts';
import { checkExpectations } from './expectation-checks.ts';
import { checkModRecord } from './mod-record.ts';
import { savingProblems, unfinishedCheckProblem } from './saving-checks.ts';
import { whyIn } from './why.ts';

export interface LoadedFormat {
  readonly format: Format;
  readonly model: unknown;
}

const scenarioKeys = once(() => [
  ...new Set([...Object.keys(scenarioSchema.unwrap().shape), ...FORMATS.flatMap(({ sections }) => sections)]),
]);

function parseMoment(value: unknown, subject: string): Scenario {
  const scenario = validated(scenarioSchema, value, subject);
  if (scenario.scene && scenario.place) throw new InputError(`${subject} has both a "scene" and a "place". Keep one.`);
  const keys = scenarioKeys();
  const unknownKey = Object.keys(scenario).find((key) => !keys.includes(key));
  if (unknownKey === undefined) return scenario;
  const meant = closestWord(unknownKey, keys);
  const hint = meant ? `Did you mean "${meant}"?` : `Its keys are ${keys.join(', ')}.`;
  throw new InputError(`${subject} has an unknown key "${unknownKey}". ${hint}`);
}

/** Checks what all formats share, and that no section is misspelt, at every keyframe. A `place` stands in `land`. */
export function parseScenario(value: unknown, land?: Land): Scenario {
  const scenario = parseMoment(value, 'The scenario');
  for (const keyframe of keyframesOf(scenario).slice(1)) {
    const subject = `The keyframe at ${keyframe.atSeconds} s`;
    const { journey, expect } = parseMoment(keyframe.scenario, subject);
    if (journey ?? expect) throw new InputError(`${subject} cannot have a journey or expectations of its own.`);
  }
  return standingIn(land, scenario);
}

/** One state of a stack of packs, with every format that it holds. The app and the command line both start here. */
export class Project {
  /** With overlays and filters applied. */
  readonly stack: PackStack;
  readonly formats: readonly LoadedFormat[];
  private knownProblems: readonly ReportedProblem[] | undefined;

  constructor(files: PackStack) {
    this.stack = asGameSees(files);
    this.formats = FORMATS.filter((listed) => listed.detect(this.stack)).map((listed) => this.load(listed));
  }

  get problems(): readonly ReportedProblem[] {
    return (this.knownProblems ??= problemsOf(this.check()));
  }

  get library(): SoundLibrary {
    return (
      this.formats.flatMap(({ format, model }) => format.edition?.library(model) ?? [])[0] ?? soundLibraryOf(this.stack)
    );
  }

  get audioImport(): AudioImport {
    return (
      this.formats.flatMap(({ format, model }) => format.edition?.audioImport(model) ?? [])[0] ??
      javaAudioImport(this.stack)
    );
  }

  get gameEdition(): GameEdition {
    return (
      this.formats.flatMap(({ format, model }) => format.edition?.gameEdition(model) ?? [])[0] ??
      javaEditionOf(registryOf(asGameSees(this.stack)))
    );
  }

  get packaging(): Packaging {
    return this.formats.flatMap(({ format, model }) => format.edition?.packaging(model) ?? [])[0] ?? RESOURCE_PACK_ZIP;
  }

  /** Undefined if the packs hold nothing of that format. */
  formatWithId(formatId: string): LoadedFormat | undefined {
    return this.formats.find(({ format }) => format.id === formatId);
  }

  symbols(): Symbols {
    const all = this.formats.map(({ format, model }) => format.symbols(model));
    return {
      definitions: all.flatMap(({ definitions }) => definitions),
      references: all.flatMap(({ references }) => references),
    };
  }

  documentTypeOf(path: string, file?: PackFile): DocumentType | undefined {
    for (const { format, model } of this.formats) {
      const type = format.documentTypeOf(model, path, file);
      if (type) return type;
    }
    return undefined;
  }

  /** A section for each format that the packs hold or the scenario names. */
  simulate(scenario: Scenario, { explain = false } = {}): Record<string, unknown> {
    const formats = FORMATS.flatMap((listed) => {
      const loaded = this.formatWithId(listed.id);
      return loaded ?? (listed.sections.some((section) => section in scenario) ? this.load(listed) : []);
    });
    const result = Object.fromEntries(
      formats.flatMap(({ format, model }) => Object.entries(format.simulate(model, scenario))),
    );
    const scene = scenario.place && sceneOf(scenario);
    if (scene) result.place = { dimension: scene.dimension, feet: scene.feet, assumed: assumptionsIn(scene) };
    if (!explain) return result;
    const explanations = formats.flatMap((loaded) =>
      loaded.format.live ? [[loaded.format.id, whyIn(loaded, scenario)]] : [],
    );
    return { ...result, explanations: Object.fromEntries(explanations) };
  }

  /** Gathers the names at the first question, which most checks never ask. */
  private usage(): IsUsed {
    const keyOf = (kind: string, name: string): string => `${kind} ${name.toLowerCase()}`;
    const used = once(() => {
      const keys = new Set<string>();
      for (const { format, model } of this.formats) {
        for (const { kind, name } of format.symbols(model).references) keys.add(keyOf(kind, name));
        for (const id of format.live?.namedAudio?.(model) ?? []) keys.add(keyOf(AUDIO_FILE, id));
      }
      return keys;
    });
    return (kind, name) => used().has(keyOf(kind, name));
  }

  private check(): Problem[] {
    const isUsed = this.usage();
    const found = this.formats.flatMap(({ format, model }) => {
      const problems = attempt(() => [...format.check(model), ...(format.checkUse?.(model, isUsed) ?? [])]);
      return problems instanceof InputError ? unfinishedCheckProblem(this.stack.own, problems) : problems;
    });
    const typeOf = (path: string): DocumentType | undefined => this.documentTypeOf(path);
    const typesIn = (pack: Pack): typeof typeOf => {
      const project = new Project(new PackStack(pack, this.stack.bases));
      return (path) => project.documentTypeOf(path);
    };
    const known = this.formats.length > 0 ? found : undefined;
    return [
      ...found,
      ...checkExpectations(this.stack.own),
      ...checkModRecord(this.stack),
      ...savingProblems(this.stack.own, { typeOf, typesIn, known }),
    ];
  }

  private load(listed: ListedFormat): LoadedFormat {
    const format = listed.format();
    return { format, model: format.load(this.stack) };
  }
}
