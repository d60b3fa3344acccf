// An undefined member is left out when its object is written.

export const unlessDefault = <Value>(value: Value, fallback: Value): Value | undefined =>
  value === fallback ? undefined : value;

export const unlessEmpty = <Item>(items: readonly Item[] | undefined): readonly Item[] | undefined =>
  items?.length ? items : undefined;
