/** The most decoded audio that the player, or a render, keeps for later. */
export const DECODED_CACHE_BYTES = 512 * 1024 * 1024;

interface Entry<Value> {
  readonly value: Promise<Value>;
  sizeBytes: number;
}

/** Keeps what was used last, up to a total size. A load that fails is not kept. */
export class BoundedCache<Value> {
  /** Least recently used first. */
  private readonly entries = new Map<string, Entry<Value>>();

  constructor(
    private readonly maxBytes: number,
    private readonly sizeBytesOf: (value: Value) => number,
  ) {}

  get(key: string, load: () => Promise<Value>): Promise<Value> {
    const entry = this.entries.get(key) ?? this.entryFor(key, load());
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.value;
  }

  private entryFor(key: string, value: Promise<Value>): Entry<Value> {
    const entry = { value, sizeBytes: 0 };
    value.then(
      (loaded) => {
        entry.sizeBytes = this.sizeBytesOf(loaded);
        this.evict();
      },
      () => this.entries.delete(key),
    );
    return entry;
  }

  private evict(): void {
    let totalBytes = [...this.entries.values()].reduce((sum, { sizeBytes }) => sum + sizeBytes, 0);
    for (const [key, { sizeBytes }] of this.entries) {
      if (totalBytes <= this.maxBytes) return;
      this.entries.delete(key);
      totalBytes -= sizeBytes;
    }
  }
}
