import type { Properties } from '../fields/properties.ts';

/** Properties laid over each other. Each combination is merged once, since the same few recur in every evaluation. */
export class LayeredProperties {
  private readonly withLayer = new Map<Properties, LayeredProperties>();
  private lastLayer: Properties | undefined;
  private last: LayeredProperties = this;

  constructor(readonly merged: Properties = {}) {}

  under(layer: Properties): LayeredProperties {
    if (layer === this.lastLayer) return this.last;
    let layered = this.withLayer.get(layer);
    if (!layered) this.withLayer.set(layer, (layered = new LayeredProperties({ ...this.merged, ...layer })));
    this.lastLayer = layer;
    return (this.last = layered);
  }
}
