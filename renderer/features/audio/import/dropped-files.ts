import { byName } from '#shared/basics/words.ts';
import { isLitter, isRecordingPath } from '#shared/pack/paths.ts';

async function entriesIn(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // Each call gives a hundred at most.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return entries.sort((a, b) => byName(a.name, b.name));
    entries.push(...batch);
  }
}

async function audioFilesUnder(entry: FileSystemEntry): Promise<File[]> {
  if (isLitter(entry.name)) return [];
  if (entry.isDirectory)
    return (await Promise.all((await entriesIn(entry as FileSystemDirectoryEntry)).map(audioFilesUnder))).flat();
  if (!isRecordingPath(entry.name)) return [];
  const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
  // The same property that files get when their folder is chosen in a file input.
  return [Object.defineProperty(file, 'webkitRelativePath', { value: entry.fullPath.slice(1) })];
}

/** Of a folder, only the audio counts. Call it during the drop event, after which the items are gone. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const lists = Array.from(items, (item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? audioFilesUnder(entry) : Promise.resolve(item.getAsFile() ?? []);
  });
  return (await Promise.all(lists)).flat();
}
