import {
  AudioLines,
  Blocks,
  Cog,
  Copy,
  CopyPlus,
  File,
  FileAudio,
  FileCode,
  FileImage,
  Folder,
  Globe,
  Library,
  Map,
  PawPrint,
  Plus,
  Radar,
  Settings2,
  Split,
  Tag,
  Trash2,
  Undo2,
  Volume2,
  Wand,
  type LucideIcon,
} from 'lucide-react';
import type { ActionOffer, OutlineIcon } from '#shared/pack/outline.ts';
import { isAudioPath, isImagePath, isTextPath } from '#shared/pack/paths.ts';

export const OUTLINE_ICONS: Readonly<Record<OutlineIcon, LucideIcon>> = {
  group: Folder,
  settings: Settings2,
  dimension: Globe,
  region: Map,
  sound: Volume2,
  feature: Radar,
  blocks: Blocks,
  collection: Library,
  category: Tag,
  event: AudioLines,
  audio: FileAudio,
  condition: Split,
  machine: Cog,
  entity: PawPrint,
  file: File,
};

export const ACTION_ICONS: Readonly<Record<ActionOffer['role'], LucideIcon>> = {
  add: Plus,
  duplicate: Copy,
  override: CopyPlus,
  revert: Undo2,
  delete: Trash2,
  other: Wand,
};

export function iconOfFile(path: string): LucideIcon {
  if (isAudioPath(path)) return FileAudio;
  if (isImagePath(path)) return FileImage;
  return isTextPath(path) ? FileCode : File;
}
