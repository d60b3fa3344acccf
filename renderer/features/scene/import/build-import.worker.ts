import { messageOf } from '#shared/basics/input-error.ts';
import { sceneOfBuild } from '#shared/world/scene/builds/build.ts';
import type { SceneSection } from '#shared/world/scene/section.ts';

export type ImportReply = { readonly section: SceneSection } | { readonly failure: string };

async function replyTo(file: File): Promise<ImportReply> {
  try {
    return { section: await sceneOfBuild(new Uint8Array(await file.arrayBuffer())) };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}

addEventListener('message', ({ data }: MessageEvent<File>) => void replyTo(data).then((reply) => postMessage(reply)));
