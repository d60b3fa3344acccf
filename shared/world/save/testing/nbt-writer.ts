// Writes NBT from plain values. A whole number is an int, any other a double, and a boolean a byte.

export class Byte {
  constructor(readonly value: number) {}
}

export class Double {
  constructor(readonly value: number) {}
}

/** As their big-endian bytes. */
export class Longs {
  constructor(readonly bytes: Uint8Array) {}
}

function typeOf(value: unknown): number {
  if (typeof value === 'boolean' || value instanceof Byte) return 1;
  if (typeof value === 'number') return Number.isInteger(value) ? 3 : 6;
  if (typeof value === 'bigint') return 4;
  if (value instanceof Double) return 6;
  if (value instanceof Uint8Array) return 7;
  if (typeof value === 'string') return 8;
  if (Array.isArray(value)) return 9;
  if (value instanceof Int32Array) return 11;
  return value instanceof Longs ? 12 : 10;
}

export function nbtOf(root: object): Uint8Array {
  let bytes = new Uint8Array(1 << 16);
  let length = 0;
  const put = (part: ArrayLike<number>): void => {
    if (length + part.length > bytes.length) {
      const written = bytes;
      (bytes = new Uint8Array(2 * (length + part.length))).set(written);
    }
    bytes.set(part, length);
    length += part.length;
  };
  const putInt = (int: number): void => put([int >> 24, int >> 16, int >> 8, int]);
  const putEight = (fill: (view: DataView) => void): void => {
    const eight = new Uint8Array(8);
    fill(new DataView(eight.buffer));
    put(eight);
  };
  const putValue = (value: unknown): void => {
    const type = typeOf(value);
    const number = Number(value instanceof Byte || value instanceof Double ? value.value : type <= 6 ? value : 0);
    if (type === 1) put([number]);
    else if (type === 3) putInt(number);
    else if (type === 6) putEight((view) => view.setFloat64(0, number));
    else if (typeof value === 'bigint') putEight((view) => view.setBigInt64(0, value));
    else if (typeof value === 'string') {
      const text = new TextEncoder().encode(value);
      put([text.length >> 8, text.length]);
      put(text);
    } else if (value instanceof Uint8Array || value instanceof Longs) {
      putInt(value instanceof Longs ? value.bytes.length / 8 : value.length);
      put(value instanceof Longs ? value.bytes : value);
    } else if (value instanceof Int32Array) {
      putInt(value.length);
      value.forEach(putInt);
    } else if (Array.isArray(value)) {
      put([value.length > 0 ? typeOf(value[0]) : 0]);
      putInt(value.length);
      value.forEach(putValue);
    } else {
      for (const [key, member] of Object.entries(value as object)) {
        if (member === undefined) continue;
        put([typeOf(member)]);
        putValue(key);
        putValue(member);
      }
      put([0]);
    }
  };
  put([10, 0, 0]);
  putValue(root);
  return bytes.slice(0, length);
}
