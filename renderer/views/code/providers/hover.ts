import { assistantFor } from '#shared/schema/assist/assistant.ts';
import { LANGUAGE_IDS } from '../languages.ts';
import { mirrorBehind } from '../mirror.ts';
import { languages } from '../monaco.ts';
import { asMarkdown } from './plain-text.ts';

export function provideHover(): void {
  languages.registerHoverProvider(LANGUAGE_IDS, {
    provideHover(model, position) {
      const mirror = mirrorBehind(model);
      const hover = mirror?.type && assistantFor(mirror.type).hover(mirror.text, mirror.offsetAt(position));
      if (!hover) return undefined;
      const value = [`**${asMarkdown(hover.title)}**`, ...hover.paragraphs.map(asMarkdown)].join('\n\n');
      return { range: mirror.rangeOf(hover), contents: [{ value }] };
    },
  });
}
