import { loadModel } from '#shared/formats/ambientsounds/load/load.ts';
import { type AmbientModel } from '#shared/formats/ambientsounds/model.ts';
import type { Readings } from '#shared/formats/ambientsounds/readings/section.ts';
import { simulate } from '#shared/formats/ambientsounds/simulate.ts';
import { situationOf as ambientSituationOf } from '#shared/formats/ambientsounds/situation.ts';
import type { Readout } from '#shared/formats/matmos/sheets/readout.ts';
import { situationOf } from '#shared/formats/matmos/situation.ts';
import { PackStack } from '#shared/pack/pack-stack.ts';
import type { Place } from '../fitting/places.ts';
import type { Output } from '../output.ts';
import { LONG_RUNNING } from './conditions.ts';

export const matmosReadoutAt = ({ scenario }: Place): Readout =>
  situationOf({ ...scenario, matmos: { sheets: LONG_RUNNING } }).start;

/** The new engine as far as it is written. */
export class PortListener {
  private readonly model: AmbientModel;

  constructor(output: Output) {
    this.model = loadModel(new PackStack(output.asPack()));
  }

  readingsAt({ scenario }: Place): Readings {
    return ambientSituationOf(this.model, { ...scenario }).readings;
  }

  /** By sound id. */
  volumesAt({ scenario }: Place): Map<string, number> {
    const result = simulate(ambientSituationOf(this.model, { ...scenario }));
    return new Map(Object.entries(result.loaded ? result.sounds : {}).map(([id, { volume }]) => [id, volume]));
  }
}
