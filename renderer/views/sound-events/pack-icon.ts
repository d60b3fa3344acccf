import { InputError } from '#shared/basics/input-error.ts';
import { applyChange } from '#renderer/state/documents/editing.ts';
import { invoke } from '#renderer/state/session/bridge.ts';

/** Sharp in the game's list on any screen, and small in the zip. */
const MOST_ICON_PIXELS = 256;

/** The middle square of any picture that the browser reads, as PNG. */
async function iconFrom(picture: File): Promise<Uint8Array<ArrayBuffer>> {
  const bitmap = await createImageBitmap(picture).catch(() => {
    throw new InputError(`${picture.name} is not a picture that the studio can read. Choose a PNG, JPEG or WebP.`);
  });
  const { width, height } = bitmap;
  const side = Math.min(width, height);
  const size = Math.min(side, MOST_ICON_PIXELS);
  const canvas = new OffscreenCanvas(size, size);
  const context = canvas.getContext('2d');
  if (context) context.imageSmoothingQuality = 'high';
  context?.drawImage(bitmap, (width - side) / 2, (height - side) / 2, side, side, 0, 0, size, size);
  bitmap.close();
  return new Uint8Array(await (await canvas.convertToBlob({ type: 'image/png' })).arrayBuffer());
}

export async function setPackIcon(path: string, picture: File): Promise<void> {
  const ticket = await invoke('audio:upload', { bytes: await iconFrom(picture) });
  await applyChange({ title: 'Change the icon', files: [{ kind: 'place', path, ticket, mayReplace: true }] });
}
