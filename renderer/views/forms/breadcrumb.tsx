import { ChevronRight } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import type { FileAddress } from '#shared/pack/location.ts';
import { fileNameOf } from '#shared/pack/paths.ts';
import type { JsonDocumentType } from '#shared/schema/document-type.ts';
import { fieldAt, labelOf } from '#shared/schema/navigate.ts';
import { nodeAt, type JsonNode, type JsonPath } from '#shared/text/json/tree.ts';
import styles from './blocks/form-page.module.css';
import { titleOf } from './model/entries.ts';

interface Crumb {
  readonly title: string;
  readonly path: JsonPath;
}

export function crumbsOf(file: FileAddress, type: JsonDocumentType, root: JsonNode | undefined, to: JsonPath): Crumb[] {
  const inner = to.flatMap((step, depth) => {
    const path = to.slice(0, depth + 1);
    const [field, node] = [fieldAt(type.root, root, path), nodeAt(root, path)];
    if (!field || !node) return [];
    const isSetting = typeof step === 'string' && fieldAt(type.root, root, to.slice(0, depth))?.kind === 'object';
    return { path, title: isSetting ? labelOf(step, field) : titleOf({ step, node }, field) };
  });
  return [{ title: fileNameOf(file.path), path: [] }, ...inner];
}

export function Breadcrumb({
  crumbs,
  onOpen,
}: {
  crumbs: readonly Crumb[];
  onOpen: (path: JsonPath) => void;
}): ReactNode {
  return (
    <nav aria-label="Place in the file" className={styles.crumbs}>
      {crumbs.slice(0, -1).map(({ title, path }) => (
        <Fragment key={path.length}>
          <button type="button" onClick={() => onOpen(path)}>
            {title}
          </button>
          <ChevronRight />
        </Fragment>
      ))}
      <h2>{crumbs.at(-1)?.title}</h2>
    </nav>
  );
}
