import type { Pack } from '#shared/pack/pack-stack.ts';
import type { Finding } from '#shared/pack/problem.ts';
import { faultFinding } from '#shared/schema/fault.ts';
import { readFile } from '#shared/schema/read.ts';
import { encodingFindings } from '#shared/sound-events/checks/encoding.ts';
import type { Catalogue } from '../catalogue.ts';
import { LANGUAGE_LIST_TYPE } from '../declarations/language-list.ts';
import { languagesOf } from '../languages.ts';
import { DEFINITIONS_PATH, LANGUAGE_LIST_PATH, MANIFEST_PATH } from '../names.ts';
import { bindingFindings } from './bindings.ts';
import { definitionFindings } from './definitions.ts';
import { fileFindings } from './files.ts';
import { manifestFindings } from './manifest.ts';

function languageListFindings({ files }: Pack): Finding[] {
  const file = files.get(LANGUAGE_LIST_PATH);
  return (file ? readFile(file, LANGUAGE_LIST_TYPE).faults : []).map((fault) => ({
    ...faultFinding(fault, "Until then the game may not find the pack's captions.", false),
    severity: 'warning',
  }));
}

export function checkBedrock(catalogue: Catalogue): Finding[] {
  const { stack, own } = catalogue;
  const jsonFiles = [MANIFEST_PATH, DEFINITIONS_PATH].flatMap((path) => stack.own.files.get(path) ?? []);
  return [
    ...[...jsonFiles, ...languagesOf(stack.own).files].flatMap(encodingFindings),
    ...manifestFindings(stack),
    ...languageListFindings(stack.own),
    ...bindingFindings(catalogue),
    ...(own ? [...definitionFindings(stack, own), ...fileFindings(stack, own)] : []),
  ];
}
