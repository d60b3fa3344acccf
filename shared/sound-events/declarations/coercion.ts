import { MISMATCH, type Coercion } from '#shared/schema/coercion.ts';
import { textOf } from '#shared/text/json/tree.ts';

/** The game's own JSON helpers: numbers must be numbers, while any scalar passes for a boolean or a text. */
export const GAME_COERCION: Coercion = {
  decimal: (node) => (node.kind === 'number' ? node.value : MISMATCH),
  integer(node) {
    if (node.kind !== 'number') return MISMATCH;
    // A double would lose the low 32 bits, which are all that Java keeps.
    const isHuge = !Number.isSafeInteger(node.value) && /^-?\d+$/.test(node.spelling);
    return isHuge ? Number(BigInt.asIntN(32, BigInt(node.spelling))) : node.value | 0;
  },
  boolean(node) {
    const text = textOf(node);
    return text === undefined ? MISMATCH : text.toLowerCase() === 'true';
  },
  text: (node) => textOf(node) ?? MISMATCH,
};
