import type { SymbolKind } from '#shared/pack/symbols.ts';

/** An everyday sound event of one of the game's mobs. */
export const MOB_SOUND: SymbolKind = 'mob-sound';

/** The mobs of Minecraft Java 1.21.10, by which of the four common sounds they make. */
const MOBS_BY_SOUNDS = {
  'ambient hurt death step': `armadillo bogged camel chicken cow drowned endermite frog goat hoglin horse husk llama panda
    parrot pig piglin piglin_brute polar_bear ravager sheep silverfish skeleton spider stray strider warden
    wither_skeleton wolf zoglin zombie zombie_villager`,
  'ambient hurt death': `bat blaze cat cod dolphin donkey elder_guardian ender_dragon enderman evoker fox ghast ghastling
    glow_squid guardian happy_ghast illusioner mule ocelot phantom pillager rabbit salmon shulker skeleton_horse
    snow_golem squid tropical_fish vex villager vindicator wandering_trader witch wither zombie_horse zombified_piglin`,
  'hurt death step': 'copper_golem iron_golem sniffer',
  'hurt death': 'allay axolotl bee breeze creeper magma_cube player puffer_fish slime tadpole turtle',
};

export function mobSoundEvents(): string[] {
  return Object.entries(MOBS_BY_SOUNDS)
    .flatMap(([sounds, mobs]) =>
      mobs.split(/\s+/).flatMap((mob) => sounds.split(' ').map((sound) => `entity.${mob}.${sound}`)),
    )
    .sort();
}
