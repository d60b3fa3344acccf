type Section = Readonly<Record<string, unknown>>;

const isSection = (value: unknown): value is Section =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A copy with the value at that path. Undefined removes it, and with it any section that it leaves empty. */
export function withPin(section: Section, [key, ...deeper]: readonly string[], value: unknown): Section {
  if (key === undefined) return section;
  const { [key]: old, ...others } = section;
  const pinned = deeper.length > 0 ? withPin(isSection(old) ? old : {}, deeper, value) : value;
  const isEmptied = deeper.length > 0 && isSection(pinned) && Object.keys(pinned).length === 0;
  return pinned === undefined || isEmptied ? others : { ...section, [key]: pinned };
}

export function pinAt(section: Section, path: readonly string[]): unknown {
  return path.reduce<unknown>((at, key) => (isSection(at) && Object.hasOwn(at, key) ? at[key] : undefined), section);
}
