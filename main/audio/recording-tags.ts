import type { IAudioMetadata } from 'music-metadata';
import { MAX_TAG_CHARACTERS, tagsOf, type AudioTags } from '#shared/audio/ogg-tags.ts';
import type { ByteSource } from '#shared/audio/recording/source.ts';

/** Where ID3, Vorbis comments and RIFF keep the place that a recording came from, likeliest first. */
const SOURCE_TAGS = ['SOURCE', 'TXXX:SOURCE', 'WOAS', 'WOAF', 'ISRC:RIFF', 'WEBSITE', 'CONTACT', 'WOAR'];

function creditsIn({ common, native }: IAudioMetadata): AudioTags {
  // RIFF's ISRC is the source. Everywhere else it is a recording's code.
  const texts = Object.entries(native).flatMap(([family, tags]) =>
    tags.map(({ id, value }) => ({ id: family === 'exif' ? `${id}:RIFF` : id.toUpperCase(), value })),
  );
  const textOf = (ids: readonly string[]): string | undefined =>
    ids.map((id) => texts.find((tag) => tag.id === id)?.value).find((value) => typeof value === 'string');
  const clipped = (text: string | undefined): string | undefined => text?.slice(0, MAX_TAG_CHARACTERS) || undefined;
  return {
    author: clipped(common.artists?.join(', ')),
    source: clipped(textOf(SOURCE_TAGS)),
    licence: clipped(common.license ?? textOf(['TXXX:LICENSE', 'WCOP', 'ICOP:RIFF']) ?? common.copyright),
  };
}

/** The title that the studio gave a recording, and its credits in whichever way its format keeps them. */
export async function tagsOfRecording(input: Uint8Array | string, source: ByteSource): Promise<AudioTags> {
  const { parseBuffer, parseFile } = await import('music-metadata');
  const options = { skipCovers: true };
  // Damaged tags are no reason to refuse the audio.
  const metadata = await (
    typeof input === 'string' ? parseFile(input, options) : parseBuffer(input, {}, options)
  ).catch(() => undefined);
  return { ...(metadata && creditsIn(metadata)), ...tagsOf(source) };
}
