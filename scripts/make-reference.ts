import { mkdir, writeFile } from 'node:fs/promises';
import { FORMATS } from '#shared/formats/index.ts';
import { referencePage } from '#shared/schema/assist/reference.ts';

const FOLDER = 'docs/reference';

await mkdir(FOLDER, { recursive: true });
for (const { id, documentTypes } of FORMATS.map(({ format }) => format())) {
  if (!documentTypes.some(({ language }) => language === 'json')) continue;
  await writeFile(`${FOLDER}/${id}.md`, referencePage(id, documentTypes));
  console.log(`Wrote ${FOLDER}/${id}.md`);
}
