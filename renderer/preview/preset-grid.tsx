import {
  CloudLightning,
  CloudRain,
  Fish,
  Flame,
  Moon,
  MountainSnow,
  Pickaxe,
  Sparkles,
  Trees,
  Waves,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { sentenceCase } from '#shared/text/words.ts';
import { PRESET_IDS, presetOf, PRESETS, type PresetId } from '#shared/world/presets.ts';
import { completeWorld } from '#shared/world/world.ts';
import { Tooltip } from '../ui/tooltip.tsx';
import { pin, useScenario } from './scenario-store.ts';
import styles from './world-controls.module.css';

const ICONS: Readonly<Record<PresetId, LucideIcon>> = {
  forest: Trees,
  night: Moon,
  rain: CloudRain,
  storm: CloudLightning,
  cave: Pickaxe,
  peak: MountainSnow,
  shore: Waves,
  diving: Fish,
  nether: Flame,
  end: Sparkles,
};

export function PresetGrid(): ReactNode {
  const chosen = useScenario(({ scenario }) => presetOf(completeWorld(scenario.world ?? {})));
  return (
    <div role="group" aria-label="Presets" className={styles.presets}>
      {PRESET_IDS.map((id) => {
        const [{ title, world }, Icon] = [PRESETS[id], ICONS[id]];
        return (
          <Tooltip key={id} text={title}>
            <button type="button" aria-label={title} aria-pressed={id === chosen} onClick={() => pin(['world'], world)}>
              <Icon />
              {sentenceCase(id)}
            </button>
          </Tooltip>
        );
      })}
    </div>
  );
}
