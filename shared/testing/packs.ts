import { fileFromBytes } from '#shared/pack/pack-file.ts';
import { packOf, PackStack } from '#shared/pack/pack-stack.ts';

/** Path to content: text as it is, bytes as they are, anything else as indented JSON. */
export type TestFiles = Record<string, unknown>;

export function bytesOf(content: unknown) {
  if (content instanceof Uint8Array) return content;
  return new TextEncoder().encode(typeof content === 'string' ? content : JSON.stringify(content, null, 2));
}

export function testPack(files: TestFiles, basePack?: string) {
  const packFiles = Object.entries(files).map(([path, content]) => fileFromBytes(path, bytesOf(content), basePack));
  return packOf(basePack ?? 'test', packFiles);
}

/** The opened pack over base packs, lowest first. */
export function testStack(own: TestFiles, ...bases: TestFiles[]) {
  return new PackStack(
    testPack(own),
    bases.map((files, index) => testPack(files, `base${index + 1}`)),
  );
}
