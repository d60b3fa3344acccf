import { join } from 'node:path';
import { expect, item, starterPack, test, writePack } from './support/studio.ts';

const REGIONS = 'assets/ambientsounds/starter/regions';

const problem = (page, hasText) =>
  page.getByRole('list', { name: 'Problems', exact: true }).getByRole('listitem').filter({ hasText });

test("a stranger's pack, opened a level too low, is found, fixed and shown as text", async ({ launch }) => {
  const markup = '<img src=x id=injected>';
  const sounds = [{ name: markup, files: ['starter:night.owl'], [markup]: 1 }];
  const pack = writePack(starterPack('ambientsounds6'), {
    [`${REGIONS}/marked.json`]: { sounds },
    [`${REGIONS}/pasted.json`]: '{ “volume”: 0,5, “sounds”: [] }',
    [`${REGIONS}/slow.json`]: { biomes: ['(.+.+)+!'], sounds },
  });
  const { page } = await launch({ pack: join(pack, 'assets') });
  await expect(problem(page, 'only a part of the pack')).toBeVisible();
  await page.getByRole('button', { name: 'Open ambientsounds6' }).click();

  await expect(problem(page, 'takes too long to match')).toContainText('slow.json');
  await page.getByRole('button', { name: 'Use decimal points' }).click();
  await page.getByRole('button', { name: 'Straighten the quotes' }).click();
  await expect(problem(page, 'curly quotes')).toHaveCount(0);

  await item(page, 'marked').click();
  await item(page, markup).first().click();
  await expect(page.getByRole('navigation', { name: 'Place in the file' })).toContainText(markup);
  await expect(problem(page, markup).first()).toBeVisible();
  await expect(page.locator('#injected')).toHaveCount(0);
});
