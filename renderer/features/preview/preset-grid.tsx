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
import { sentenceCase } from '#shared/basics/words.ts';
import { withoutPins } from '#shared/project/without-pins.ts';
import { PRESET_IDS, presetOf, PRESETS, type PresetId } from '#shared/world/presets.ts';
import { completeWorld } from '#shared/world/world.ts';
import { setScenario, useScenario } from '#renderer/state/scenario/scenario-store.ts';
import { Tooltip } from '#renderer/ui/tooltip.tsx';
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

function PresetButton({ id }: { id: PresetId }): ReactNode {
  const isChosen = useScenario(({ scenario }) => presetOf(completeWorld(scenario.world ?? {})) === id);
  const [{ title, world }, Icon] = [PRESETS[id], ICONS[id]];
  const choose = (): void => setScenario({ ...withoutPins(useScenario.getState().scenario), world });
  return (
    <Tooltip text={title}>
      <button type="button" aria-label={title} aria-pressed={isChosen} onClick={choose}>
        <Icon />
        {sentenceCase(id)}
      </button>
    </Tooltip>
  );
}

export function PresetGrid(): ReactNode {
  return (
    <div role="group" aria-label="Presets" className={styles.presets}>
      {PRESET_IDS.map((id) => (
        <PresetButton key={id} id={id} />
      ))}
    </div>
  );
}
