import { createHash } from 'node:crypto';
import { bytesOf, type TestFiles } from '#shared/testing/packs.ts';

/** The files of a made-up launcher folder: one asset index with its objects, and the version that uses it. */
export function installFiles(assets: TestFiles, { indexId = '17', version = '1.21.1', under = '' } = {}): TestFiles {
  const objects = Object.entries(assets).map(([key, content]) => {
    const bytes = bytesOf(content);
    return { key, bytes, hash: createHash('sha1').update(bytes).digest('hex') };
  });
  return {
    [`${under}versions/${version}/${version}.json`]: { id: version, assetIndex: { id: indexId } },
    [`${under}assets/indexes/${indexId}.json`]: {
      objects: Object.fromEntries(objects.map(({ key, hash, bytes }) => [key, { hash, size: bytes.length }])),
    },
    ...Object.fromEntries(
      objects.map(({ hash, bytes }) => [`${under}assets/objects/${hash.slice(0, 2)}/${hash}`, bytes]),
    ),
  };
}
