import type { ReactNode } from 'react';
import { countOf } from '#shared/basics/words.ts';
import type { ContainerReport } from '#shared/formats/sounds/container-report.ts';
import { SOUNDS_SIGNS } from '#shared/formats/sounds/signs.ts';
import { PACK_ICON_PATH } from '#shared/pack/container/pack-meta.ts';
import { GAME_VERSIONS, gameVersionOf, isAtLeast } from '#shared/pack/container/versions.ts';
import { plainTextOf } from '#shared/sound-events/plain-text.ts';
import { childOf, textOf, type JsonNode } from '#shared/text/json/tree.ts';
import { useFormatQuery } from '#renderer/state/session/engine-answers.ts';
import { useSession } from '#renderer/state/session/session.ts';
import { Select } from '#renderer/ui/controls.tsx';
import { SlotRow } from '#renderer/views/forms/fields/slot-row.tsx';
import { useForm } from '#renderer/views/forms/form-context.tsx';
import type { Slot, SlotProps, Widgets } from '#renderer/views/forms/model/slot.ts';
import { WithoutWidget } from '#renderer/views/forms/widgets/number-parts.tsx';
import { releaseOptionsOf } from '#renderer/views/release-options.ts';
import { PackListing } from '#renderer/views/sound-events/pack-listing.tsx';
import styles from '#renderer/views/sound-events/pack.module.css';

// The controls of pack.mcmeta.

const FORMAT_OPTIONS = releaseOptionsOf(GAME_VERSIONS).map(({ value, label }) => {
  const format = String(gameVersionOf(value)?.format);
  return { value: format, label: `${format}: ${label.replace('Minecraft ', '')}` };
});

const isNumber = (node: JsonNode): boolean => node.kind === 'number';

function FormatSelect({ slot }: { slot: Pick<Slot, 'node' | 'path' | 'label'> }): ReactNode {
  const form = useForm();
  return (
    <Select
      label={slot.label}
      className={styles.release}
      value={textOf(slot.node) ?? 'Not set'}
      options={FORMAT_OPTIONS}
      disabled={form.isReadOnly}
      onChange={(format) => form.set(slot, Number(format))}
    />
  );
}

/** A pack format, by the releases that it stands for. */
function FormatWidget({ slot }: SlotProps): ReactNode {
  if (slot.node && !isNumber(slot.node)) return <WithoutWidget slot={slot} />;
  return (
    <SlotRow slot={slot}>
      <FormatSelect slot={slot} />
    </SlotRow>
  );
}

/** Only shown, since the game version has one control, in the top bar. */
function StatedFormatWidget({ slot }: SlotProps): ReactNode {
  if (slot.node && !isNumber(slot.node)) return <WithoutWidget slot={slot} />;
  const format = textOf(slot.node);
  return (
    <SlotRow slot={slot}>
      <output aria-label={slot.label}>
        {FORMAT_OPTIONS.find(({ value }) => value === format)?.label ?? format ?? 'Not set'}
      </output>
      <small className={styles.hint}>Set by the game version in the top bar</small>
    </SlotRow>
  );
}

function FormatRangeWidget({ slot }: SlotProps): ReactNode {
  const { node, path, label } = slot;
  if (node?.kind !== 'array' || node.items.length !== 2 || !node.items.every(isNumber))
    return <FormatWidget slot={slot} />;
  return (
    <SlotRow slot={slot}>
      <FormatSelect slot={{ node: node.items[0], path: [...path, 0], label: `${label} from` }} />
      to
      <FormatSelect slot={{ node: node.items[1], path: [...path, 1], label: `${label} to` }} />
    </SlotRow>
  );
}

function ListingWidget({ slot }: SlotProps): ReactNode {
  const { basePack } = useForm().address;
  const name = useSession(({ workspace }) => basePack ?? workspace?.name ?? '');
  return (
    <>
      <PackListing iconPath={PACK_ICON_PATH} name={name} description={plainTextOf(childOf(slot.node, 'description'))} />
      <WithoutWidget slot={slot} />
    </>
  );
}

function overlaysInWords({ version, overlays }: ContainerReport): string[] {
  return overlays.map(({ directory, isActive, fileCount }) => {
    if (fileCount === 0) return `${directory} has no files yet. Put them in ${directory}/assets.`;
    return `${directory}, with ${countOf(fileCount, 'file')}, ${isActive ? 'applies' : 'does not apply'} to Minecraft ${version}.`;
  });
}

function filterInWords({ version, hasBases, hiddenCount, hiddenPaths }: ContainerReport): string[] {
  if (!isAtLeast(version, '1.19')) return [`Minecraft ${version} does not read filters.`];
  if (!hasBases) return ['Link a base pack to see which of its files are hidden.'];
  if (hiddenCount === 0) return ['It hides no file of the base packs.'];
  const rest = hiddenCount > hiddenPaths.length ? ' and more' : '';
  return [`It hides ${countOf(hiddenCount, 'file')} of the base packs: ${hiddenPaths.join(', ')}${rest}.`];
}

/** A section, and under it what it comes to for the chosen release. */
function WithOutcome({ slot, inWords }: SlotProps & { inWords(report: ContainerReport): string[] }): ReactNode {
  const report = useFormatQuery(SOUNDS_SIGNS.id, 'container', null);
  const isOwn = useForm().address.basePack === undefined;
  const lines = report && isOwn ? [...new Set(inWords(report))] : [];
  return (
    <>
      <WithoutWidget slot={slot} />
      <ul className={styles.outcome}>
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </>
  );
}

export const PACK_WIDGETS: Widgets = {
  'pack-listing': ListingWidget,
  'stated-format': StatedFormatWidget,
  'pack-format': FormatWidget,
  'format-range': FormatRangeWidget,
  overlays: ({ slot }) => <WithOutcome slot={slot} inWords={overlaysInWords} />,
  filter: ({ slot }) => <WithOutcome slot={slot} inWords={filterInWords} />,
};
