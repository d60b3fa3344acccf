// The two editions mostly name the game's own events differently. These are the ones that packs change most.

type Pair = readonly [java: string, bedrock: string];

/** `events` lists the ends of the names, as `java>bedrock` where they differ. */
function family(javaStart: string, bedrockStart: string, events: string): Pair[] {
  return events.split(' ').map((ends) => {
    const [java, bedrock = java] = ends.split('>');
    return [`${javaStart}.${java}`, `${bedrockStart}.${bedrock}`];
  });
}

const mob = (name: string, events: string, bedrockName = name): Pair[] =>
  family(`entity.${name}`, `mob.${bedrockName}`, events);

const material = (name: string, bedrockName = name): Pair[] => [
  [`block.${name}.break`, `dig.${bedrockName}`],
  [`block.${name}.step`, `step.${bedrockName}`],
];

const PAIRS: readonly Pair[] = [
  ...mob('bat', 'ambient>idle hurt death takeoff'),
  ...mob('bee', 'hurt death sting pollinate loop'),
  ...mob('blaze', 'ambient>breathe hurt>hit death shoot'),
  ...mob('cat', 'ambient>meow purr purreow hiss hurt>hit'),
  ...mob('chicken', 'ambient>say hurt step egg>plop'),
  ...mob('cow', 'ambient>say hurt step milk'),
  ...mob('creeper', 'hurt>say death'),
  ...mob('drowned', 'ambient>say hurt death step'),
  ...mob('ender_dragon', 'growl flap hurt>hit death', 'enderdragon'),
  ...mob('enderman', 'ambient>idle hurt>hit death scream stare teleport>portal', 'endermen'),
  ...mob('fox', 'ambient hurt death bite sniff sleep'),
  ...mob('ghast', 'ambient>moan hurt>scream death warn>charge shoot>fireball'),
  ...mob('horse', 'ambient>idle hurt>hit death gallop jump land'),
  ...mob('husk', 'ambient hurt death step'),
  ...mob('iron_golem', 'hurt>hit death step>walk attack>throw', 'irongolem'),
  ...mob('llama', 'ambient>idle hurt death spit step'),
  ...mob('panda', 'ambient>idle hurt death step sneeze'),
  ...mob('parrot', 'ambient>idle hurt death fly step'),
  ...mob('phantom', 'ambient>idle hurt death bite swoop'),
  ...mob('pig', 'ambient>say death step'),
  ...mob('piglin', 'ambient angry hurt death step'),
  ...mob('pillager', 'ambient>idle hurt death'),
  ...mob('rabbit', 'ambient>idle hurt death jump>hop'),
  ...mob('sheep', 'ambient>say shear step'),
  ...mob('silverfish', 'ambient>say hurt>hit death>kill step'),
  ...mob('skeleton', 'ambient>say hurt death step'),
  ...mob('spider', 'ambient>say death step'),
  ...mob('villager', 'ambient>idle hurt>hit death yes no trade>haggle'),
  ...mob('warden', 'ambient>idle hurt death roar heartbeat sonic_boom'),
  ...mob('witch', 'ambient hurt death drink throw'),
  ...mob('wither', 'ambient hurt death shoot spawn'),
  ...mob('wolf', 'ambient>bark hurt death growl pant>panting whine shake step'),
  ...mob('zombie', 'ambient>say hurt death step'),
  ...['grass', 'gravel', 'sand', 'snow', 'stone', 'wood'].flatMap((name) => material(name)),
  ...material('wool', 'cloth'),
  ...family('block.anvil', 'random', 'use>anvil_use land>anvil_land destroy>anvil_break'),
  ...family('block.beacon', 'beacon', 'activate ambient deactivate power_select>power'),
  ...family('block.chest', 'random', 'open>chestopen close>chestclosed'),
  ...family('block.lava', 'liquid', 'ambient>lava pop>lavapop'),
  ...family('block.note_block', 'note', 'harp bass basedrum>bd snare hat bell chime flute guitar pling xylophone'),
  ...family('block.piston', 'tile.piston', 'extend>out contract>in'),
  ...family('block.portal', 'portal', 'ambient>portal travel trigger'),
  ...family('entity.generic', 'random', 'explode eat drink splash swim'),
  ...family('entity.firework_rocket', 'firework', 'launch blast large_blast twinkle'),
  ...family('entity.lightning_bolt', 'ambient.weather', 'thunder impact>lightning.impact'),
  ...family('music_disc', 'record', '11 13 5 blocks cat chirp far mall mellohi otherside pigstep stal strad wait ward'),
  ['block.bell.use', 'block.bell.hit'],
  ['block.fire.ambient', 'fire.fire'],
  ['block.glass.break', 'random.glass'],
  ['block.water.ambient', 'liquid.water'],
  ['entity.arrow.hit', 'random.bowhit'],
  ['entity.arrow.shoot', 'random.bow'],
  ['entity.experience_orb.pickup', 'random.orb'],
  ['entity.item.break', 'random.break'],
  ['entity.item.pickup', 'random.pop'],
  ['entity.player.burp', 'random.burp'],
  ['entity.player.hurt', 'game.player.hurt'],
  ['entity.player.levelup', 'random.levelup'],
  ['entity.tnt.primed', 'random.fuse'],
  ['item.flintandsteel.use', 'fire.ignite'],
  ['item.totem.use', 'random.totem'],
  ['music.creative', 'music.game.creative'],
  ['music.credits', 'music.game.credits'],
  ['music.dragon', 'music.game.endboss'],
  ['music.end', 'music.game.end'],
  ['ui.button.click', 'random.click'],
  ['weather.rain', 'ambient.weather.rain'],
  ...['ambient.cave', 'music.game', 'music.menu'].map((name): Pair => [name, name]),
];

export const BEDROCK_NAMES: ReadonlyMap<string, string> = new Map(PAIRS);
export const JAVA_NAMES: ReadonlyMap<string, string> = new Map(PAIRS.map(([java, bedrock]) => [bedrock, java]));
