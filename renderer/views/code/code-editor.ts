import type { LiveMark } from '#shared/format-kit/why/live-marks.ts';
import type { ListedProblem } from '#shared/ipc/engine.ts';
import type { DocumentType } from '#shared/schema/document-type.ts';
import { parseJson } from '#shared/text/json/parse.ts';
import { nodeAt, type JsonPath } from '#shared/text/json/tree.ts';
import { closeStep } from '#renderer/state/documents/history.ts';
import type { TextDocument } from '#renderer/state/documents/store.ts';
import type { Reveal } from '#renderer/state/navigation/tabs.ts';
import { LARGE_TEXT_LENGTH } from '#renderer/state/session/code-focus.ts';
import { BASE_OPTIONS } from './appearance.ts';
import { languageOfPath } from './languages.ts';
import { markDecorations } from './live-marks.ts';
import { showProblems } from './markers.ts';
import { mirrorBehind, mirrorOf, type Mirror } from './mirror.ts';
import { editor } from './monaco.ts';
import { providePaste } from './paste.ts';
import { provideCompletion } from './providers/completion.ts';
import { provideFolding } from './providers/folding.ts';
import { provideHover } from './providers/hover.ts';
import { provideQuickFixes } from './providers/quick-fix.ts';
import { addRefactoring } from './refactoring.ts';

// Monaco keeps these for all of its editors.
provideCompletion();
provideFolding();
provideHover();
provideQuickFixes();
providePaste();

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  ...BASE_OPTIONS,
  model: null,
  // Enough for each event of the game's sounds.json. Every frame goes through all of them.
  foldingMaximumRegions: 2500,
  hideCursorInOverviewRuler: true,
  quickSuggestions: { strings: true, other: true, comments: false },
  readOnlyMessage: { value: 'This file is part of an archive or a base pack, so it cannot be edited here.' },
  renderValidationDecorations: 'on',
  selectionHighlight: false,
  suggest: { showIcons: false, showWords: false, snippetsPreventQuickSuggestions: false, insertMode: 'replace' },
  wordBasedSuggestions: 'off',
  wordWrap: 'on',
  // Not at full stops, which stand inside numbers and names.
  wordWrapBreakAfterCharacters: ' \t,',
  wrappingIndent: 'indent',
};

/** A tab keeps its last request to scroll. Coming back to the tab must not repeat it. */
const servedRequests = new WeakSet<JsonPath | Reveal>();

interface SuggestController extends editor.IEditorContribution {
  readonly widget?: { readonly value?: { _setDetailsVisible?(isVisible: boolean): void } };
}

/** Monaco keeps the help beside a suggestion behind a shortcut, and has no option for it. */
function unfoldSuggestionHelp(view: editor.ICodeEditor): void {
  view
    .getContribution<SuggestController>('editor.contrib.suggestController')
    ?.widget?.value?._setDetailsVisible?.(true);
}

/** One Monaco editor, which shows one document at a time. */
export class CodeEditor {
  private readonly view: editor.IStandaloneCodeEditor;
  private readonly marks: editor.IEditorDecorationsCollection;

  constructor(container: HTMLElement) {
    this.view = editor.create(container, OPTIONS);
    this.marks = this.view.createDecorationsCollection();
    unfoldSuggestionHelp(this.view);
    addRefactoring(this.view);
    this.view.onDidChangeCursorPosition(({ reason }) => {
      // Typing somewhere else is another undo step.
      if (reason === editor.CursorChangeReason.Explicit) closeStep();
    });
  }

  show(document: TextDocument, type: DocumentType | undefined, isReadOnly: boolean): void {
    const mirror = mirrorOf(document);
    mirror.type = type;
    editor.setModelLanguage(mirror.model, type?.language ?? languageOfPath(document.path));
    // This runs at every keystroke, and setting any option makes Monaco work all of them out again.
    if (mirror === this.mirror && isReadOnly === this.view.getRawOptions().readOnly) return;
    this.view.updateOptions({ readOnly: isReadOnly, ariaLabel: `Code of ${document.path}` });
    if (mirror === this.mirror) return;
    this.keepViewState();
    // Matching needs a tree of all the brackets, which is slow to keep up.
    this.view.updateOptions({ matchBrackets: mirror.text.length > LARGE_TEXT_LENGTH ? 'never' : 'always' });
    mirror.model.detectIndentation(true, 2);
    this.view.setModel(mirror.model);
    this.view.restoreViewState(mirror.viewState);
    // Colours the lines in view now. Left to an idle moment they flash, and a hover that began on them is lost.
    this.view.handleInitialized?.();
  }

  showProblems(problems: readonly ListedProblem[]): void {
    if (this.mirror) showProblems(this.mirror, problems);
  }

  showMarks(marks: readonly LiveMark[]): void {
    if (this.mirror && marks.length + this.marks.length > 0) this.marks.set(markDecorations(this.mirror, marks));
  }

  goToItem(path: JsonPath): void {
    const { mirror } = this;
    if (!mirror || path.length === 0 || servedRequests.has(path)) return;
    servedRequests.add(path);
    const node = nodeAt(parseJson(mirror.text).root, path);
    if (!node) return;
    const start = mirror.rangeOf(node).getStartPosition();
    this.view.setPosition(start);
    this.view.revealLineNearTop(start.lineNumber, editor.ScrollType.Immediate);
  }

  reveal(request: Reveal): void {
    if (!this.mirror || servedRequests.has(request)) return;
    servedRequests.add(request);
    const range = this.mirror.rangeOf(request);
    this.view.setSelection(range);
    this.view.revealRangeInCenterIfOutsideViewport(range, editor.ScrollType.Immediate);
    if (request.takesFocus) this.view.focus();
  }

  dispose(): void {
    this.keepViewState();
    this.view.dispose();
  }

  private get mirror(): Mirror | undefined {
    return mirrorBehind(this.view.getModel());
  }

  private keepViewState(): void {
    const { mirror } = this;
    if (mirror) mirror.viewState = this.view.saveViewState();
  }
}
