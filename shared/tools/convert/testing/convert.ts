import { contentOf } from '#shared/pack/pack-file.ts';
import { packOf, PackStack } from '#shared/pack/pack-stack.ts';
import { Project } from '#shared/project/project.ts';
import { chooseConverter } from '../choose.ts';
import type { ConversionOptions } from '../converter.ts';
import { CONVERTERS } from '../index.ts';

export function converted(stack: PackStack, target: string, options: ConversionOptions = {}) {
  const source = new Project(stack);
  const { files, remarks, comparison } = chooseConverter(CONVERTERS, source, target).convert(source, options);
  const result = new PackStack(
    packOf(
      'result',
      Array.from(files, ([path, file]) => ({ ...file, path })),
    ),
  );
  const text = (path: string) => contentOf(files.get(path)!).text;
  return {
    stack: result,
    comparison,
    paths: [...files.keys()].sort(),
    problems: () => new Project(result).problems,
    text,
    json: (path: string) => JSON.parse(text(path)),
    codesOf: (subject: string) => [
      ...new Set(remarks.flatMap((remark) => (remark.subject === subject ? remark.code : []))),
    ],
  };
}
