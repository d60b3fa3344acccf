import type { Pack } from '#shared/pack/pack-stack.ts';
import type { Problem } from '#shared/pack/problem.ts';
import { readErrorProblem } from '#shared/schema/read-error.ts';
import { readFile } from '#shared/schema/read.ts';
import { encodingProblems } from '#shared/sound-events/checks/encoding.ts';
import type { Catalogue } from '../catalogue.ts';
import { LANGUAGE_LIST_TYPE } from '../declarations/language-list.ts';
import { languagesOf } from '../languages.ts';
import { DEFINITIONS_PATH, LANGUAGE_LIST_PATH, MANIFEST_PATH } from '../names.ts';
import { bindingProblems } from './bindings.ts';
import { definitionProblems } from './definitions.ts';
import { fileProblems } from './files.ts';
import { manifestProblems } from './manifest.ts';

function languageListProblems({ files }: Pack): Problem[] {
  const file = files.get(LANGUAGE_LIST_PATH);
  return (file ? readFile(file, LANGUAGE_LIST_TYPE).readErrors : []).map((readError) => ({
    ...readErrorProblem(readError, "Until then the game may not find the pack's captions.", false),
    severity: 'warning',
  }));
}

export function checkBedrock(catalogue: Catalogue): Problem[] {
  const { stack, own } = catalogue;
  const jsonFiles = [MANIFEST_PATH, DEFINITIONS_PATH].flatMap((path) => stack.own.files.get(path) ?? []);
  return [
    ...[...jsonFiles, ...languagesOf(stack.own).files].flatMap(encodingProblems),
    ...manifestProblems(stack),
    ...languageListProblems(stack.own),
    ...bindingProblems(catalogue),
    ...(own ? [...definitionProblems(stack, own), ...fileProblems(stack, own)] : []),
  ];
}
