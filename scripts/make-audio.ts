// Synthesises packs/audio/ and draws the starters' icon: `npm run make-audio`, or `npm run make-audio -- rain owl-1`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { drawPackIcon } from './synth/pack-icon.ts';
import { RECIPES, synthesise } from './synth/recipes.ts';

const inPacks = (path: string): string => fileURLToPath(new URL(`../packs/${path}`, import.meta.url));

const wantedNames = process.argv.slice(2);
const knownNames = RECIPES.map(({ name }) => name);
const unknownName = wantedNames.find((name) => !knownNames.includes(name));
if (unknownName !== undefined) {
  console.error(`There is no sound "${unknownName}". The sounds are: ${knownNames.join(', ')}.`);
  process.exit(2);
}

mkdirSync(inPacks('audio'), { recursive: true });
for (const recipe of RECIPES.filter(({ name }) => wantedNames.length === 0 || wantedNames.includes(name))) {
  const bytes = await synthesise(recipe);
  writeFileSync(inPacks(`audio/${recipe.name}.ogg`), bytes);
  console.log(`${recipe.name}.ogg: ${Math.round(bytes.length / 1024)} KiB`);
}
const ICON_PATHS = ['ambientsounds6/pack.png', 'esf/pack.png', 'java/pack.png', 'bedrock/pack_icon.png'];
if (wantedNames.length === 0) for (const path of ICON_PATHS) writeFileSync(inPacks(path), drawPackIcon());
