import type { ReactNode } from 'react';
import { bandAt } from '#shared/formats/ambientsounds/scan/rules.ts';
import { MARK } from '#shared/formats/ambientsounds/scan/trace.ts';
import { withoutMinecraft } from '#shared/minecraft/ids.ts';
import type { Scene } from '#shared/world/scene/scene.ts';
import type { Point } from '#shared/world/scene/section.ts';
import type { Picture } from './picture.ts';
import styles from './viewport.module.css';

function verdictOn(picture: Picture, cell: Point): string {
  const marks = picture.marksAt(cell);
  if (!(marks & MARK.reached)) return 'Not reached, so it does not count';
  if (picture.scene.blockAt(...cell).isUnexplored) return 'A wall that is not counted';
  const isAir = picture.scene.blockAt(...cell).isAir;
  return [
    isAir ? 'Reached' : 'Reached and counted',
    ...(marks & MARK.seesSky ? ['sees the sky'] : []),
    ...(marks & MARK.ranOut ? ['the budget ran out here'] : []),
  ].join(' · ');
}

/** An opaque block holds no light. */
function settingOf(scene: Scene, cell: Point): string {
  const biome = withoutMinecraft(scene.biomeAt(...cell).id);
  if (scene.blockAt(...cell).lightClass === 'opaque') return biome;
  return `${biome} · sky light ${scene.skyLightAt(...cell)} · block light ${scene.blockLightAt(...cell)}`;
}

export function HoverCard({ picture, cell }: { picture: Picture; cell: Point }): ReactNode {
  const { scene, bands, trace } = picture;
  const distance = picture.distanceTo(cell);
  const index = bandAt(bands, distance);
  const band = bands[index];
  return (
    <div role="status" aria-label="Cell" className={styles.card}>
      <p>
        <strong>{withoutMinecraft(scene.blockAt(...cell).id)}</strong>
        <small>{cell.join(', ')}</small>
      </p>
      {trace && (
        <>
          <p>
            Distance {distance} · {band ? `group ${index + 1}` : 'no group'} · weight {band?.weight ?? 0}
          </p>
          <p>{verdictOn(picture, cell)}</p>
        </>
      )}
      {scene.blockAt(...cell).isAssumed && <p>Its shape is assumed</p>}
      <small>{settingOf(scene, cell)}</small>
    </div>
  );
}
