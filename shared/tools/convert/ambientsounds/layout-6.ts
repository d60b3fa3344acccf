import { unusedName } from '#shared/basics/words.ts';
import { pathOf, type Slot } from '#shared/formats/ambientsounds/load/layout.ts';
import type { JsonInput } from '#shared/text/json/print.ts';
import { unlessEmpty } from '../unless.ts';
import { orderedDimensions, regionFileNames, type WorldFilter } from './file-names.ts';
import type { Job, Json } from './job.ts';
import type { AmbientNotes } from './wording.ts';

export const CONVERTED_ENGINE = 'converted';

interface Named {
  readonly name: string;
}

interface SourceCondition {
  readonly regions?: readonly string[] | undefined;
  readonly 'bad-regions'?: readonly string[] | undefined;
  readonly variants?: readonly SourceCondition[] | undefined;
}

export interface SourceRegion extends Named {
  readonly value: SourceCondition;
}

export interface SourceDimension<Region> extends WorldFilter {
  readonly value: object;
  readonly regions: readonly Region[];
}

/** The mod's settings screen has a slider of this name for each region. */
export const soundNameIn6 = ({ name }: Named, siblings: readonly Named[]): string =>
  name === 'overall' ? unusedName(name, (candidate) => siblings.some((sibling) => sibling.name === candidate)) : name;

const linksOf = ({ regions = [], 'bad-regions': bad = [], variants = [] }: SourceCondition): string[] => [
  ...regions,
  ...bad,
  ...variants.flatMap(linksOf),
];

/** Where the regions and dimensions of an older engine go in version 6, and what they are called there. */
export class Layout6<Region extends SourceRegion, Dimension extends SourceDimension<Region>> {
  private readonly ids = new Map<Region, string>();
  private readonly filters: readonly WorldFilter[];

  constructor(
    private readonly job: Job,
    private readonly engine: string,
    private readonly dimensions: readonly Dimension[],
    private readonly regions: readonly Region[],
  ) {
    this.filters = orderedDimensions(dimensions);
    for (const [index, dimension] of dimensions.entries())
      for (const region of dimension.regions) this.ids.set(region, `${this.filters[index]?.name}.${region.name}`);
    const names = regionFileNames(regions.map((region) => ({ name: region.name, links: linksOf(region.value) })));
    for (const [index, region] of regions.entries()) this.ids.set(region, names[index] ?? region.name);
  }

  /** As `regions` and `bad-regions` spell it. */
  idOf(region: Region): string {
    return this.ids.get(region) ?? region.name;
  }

  write(slot: Slot, name: string, content: JsonInput): void {
    this.job.output.json(pathOf(this.engine, slot, name), content);
  }

  writeAll(
    regionOf: (region: Region, notes: AmbientNotes) => Json,
    dimensionOf: (dimension: Dimension, notes: AmbientNotes) => Json,
  ): void {
    const { job } = this;
    const convert = (region: Region): Json =>
      job.converting(`region ${region.name}`, region.value, (notes) => regionOf(region, notes));
    for (const region of this.regions) {
      const id = this.idOf(region);
      if (id !== region.name) job.notesOn(`region ${region.name} → ${id}`, region.value).add('renamed');
      this.write('regions/', id, convert(region));
    }
    for (const [index, dimension] of this.dimensions.entries()) {
      const { name, names, badNames } = this.filters[index] ?? dimension;
      if (name !== dimension.name) job.notesOn(`dimension ${dimension.name} → ${name}`, dimension.value).add('renamed');
      const rest = job.converting(`dimension ${dimension.name}`, dimension.value, (notes) => {
        if (badNames.length > dimension.badNames.length) notes.add('dimension-order');
        return dimensionOf(dimension, notes);
      });
      this.write('dimensions/', name, {
        'dimension-names': names,
        'bad-dimension-names': unlessEmpty(badNames),
        ...rest,
        regions: unlessEmpty(dimension.regions.map((region) => ({ name: region.name, ...convert(region) }))),
      });
    }
  }
}
