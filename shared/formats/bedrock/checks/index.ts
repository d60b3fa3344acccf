import type { Finding } from '../../../pack/problem.ts';
import { encodingFindings } from '../../sounds/checks/encoding.ts';
import type { Catalogue } from '../catalogue.ts';
import { languagesOf } from '../languages.ts';
import { DEFINITIONS_PATH, MANIFEST_PATH } from '../names.ts';
import { definitionFindings } from './definitions.ts';
import { fileFindings } from './files.ts';
import { manifestFindings } from './manifest.ts';

export function checkBedrock(catalogue: Catalogue): Finding[] {
  const { stack, own } = catalogue;
  const jsonFiles = [MANIFEST_PATH, DEFINITIONS_PATH].flatMap((path) => stack.own.files.get(path) ?? []);
  return [
    ...[...jsonFiles, ...languagesOf(stack.own).files].flatMap(encodingFindings),
    ...manifestFindings(stack),
    ...(own ? [...definitionFindings(stack, own), ...fileFindings(stack, own)] : []),
  ];
}
