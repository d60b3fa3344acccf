import { mkdir, writeFile } from 'node:fs/promises';
import { referencePage } from '#shared/assist/reference.ts';
import { FORMATS } from '#shared/formats/index.ts';

const FOLDER = 'docs/reference';

await mkdir(FOLDER, { recursive: true });
for (const { id, documentTypes } of FORMATS) {
  if (!documentTypes.some(({ language }) => language === 'json')) continue;
  await writeFile(`${FOLDER}/${id}.md`, referencePage(id, documentTypes));
  console.log(`Wrote ${FOLDER}/${id}.md`);
}
