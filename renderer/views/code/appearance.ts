import { tokenValue, useTheme } from '#renderer/ui/theme.ts';
import styles from './code.module.css';
import { editor } from './monaco.ts';

const FONT_SIZE_PX = 12.5;

/** The token for each kind of text that the tokenisers tell apart. */
const SYNTAX_TOKENS: Readonly<Record<string, string>> = {
  '': '--text',
  'string.key': '--info',
  string: '--accent',
  number: '--warning',
  keyword: '--warning',
  delimiter: '--text-faint',
  comment: '--text-faint',
};

/** Monaco's colours by token. Two hex digits after a token give its opacity. */
const COLOURS: Readonly<Record<string, readonly string[]>> = {
  '--surface': ['editor.background', 'editorGutter.background'],
  '--surface-sunken': ['input.background'],
  '--surface-raised': ['editorWidget.background', 'menu.background', 'editorMarkerNavigation.background'],
  '--surface-hover': [
    'editor.lineHighlightBackground',
    'list.hoverBackground',
    'toolbar.hoverBackground',
    'editor.foldBackground',
    'editorHoverWidget.statusBarBackground',
  ],
  '--border': ['editorIndentGuide.background1', 'diffEditor.diagonalFill', 'diffEditor.border'],
  '--border-strong': [
    'editorIndentGuide.activeBackground1',
    'editorWidget.border',
    'widget.border',
    'input.border',
    'menu.border',
    'menu.separatorBackground',
    'editorBracketMatch.border',
  ],
  '--border-strong 99': ['scrollbarSlider.background'],
  '--surface-panel': ['diffEditor.unchangedRegionBackground'],
  '--text': [
    'foreground',
    'editor.foreground',
    'editorWidget.foreground',
    'input.foreground',
    'menu.foreground',
    'menu.selectionForeground',
    'editorLineNumber.activeForeground',
    'list.activeSelectionForeground',
    'editorSuggestWidget.selectedForeground',
    'editorActionList.focusForeground',
  ],
  '--text-muted': ['descriptionForeground', 'icon.foreground', 'editorSuggestWidget.selectedIconForeground'],
  '--text-faint': ['editorLineNumber.foreground', 'input.placeholderForeground'],
  '--accent': [
    'focusBorder',
    'editorCursor.foreground',
    'textLink.foreground',
    'textLink.activeForeground',
    'list.highlightForeground',
    'list.focusHighlightForeground',
    'inputOption.activeBorder',
  ],
  '--accent-soft': [
    'list.activeSelectionBackground',
    'editorSuggestWidget.selectedBackground',
    'editorActionList.focusBackground',
    'menu.selectionBackground',
    'editorBracketMatch.background',
    'inputOption.activeBackground',
  ],
  // The two overlap, and the text must stay readable through both.
  '--accent 12': ['diffEditor.insertedLineBackground', 'diffEditor.insertedTextBackground'],
  '--info 30': ['editor.selectionBackground'],
  '--info 20': ['editor.inactiveSelectionBackground'],
  '--info 1c': ['editor.selectionHighlightBackground', 'editor.hoverHighlightBackground'],
  '--warning 55': ['editor.findMatchBackground'],
  '--warning 28': ['editor.findMatchHighlightBackground'],
  '--error 12': ['diffEditor.removedLineBackground', 'diffEditor.removedTextBackground'],
  '--error': ['editorError.foreground', 'errorForeground'],
  '--warning': ['editorWarning.foreground', 'editorLightBulb.foreground', 'editorLightBulbAutoFix.foreground'],
  '--info': ['editorInfo.foreground'],
};

/** With six or eight digits: the bundler may have shortened it, and Monaco takes no less. */
function hexOf(colour: string): string {
  const [token = '', opacity = ''] = colour.split(' ');
  const value = tokenValue(token);
  return (value.length <= 5 ? value.replaceAll(/\w/g, '$&$&') : value) + opacity;
}

function applyTheme(): void {
  const { theme } = useTheme.getState();
  editor.defineTheme(`studio-${theme}`, {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries(SYNTAX_TOKENS).map(([token, colour]) => ({
      token,
      foreground: hexOf(colour),
      fontStyle: token === 'comment' ? 'italic' : '',
    })),
    colors: Object.fromEntries(
      Object.entries(COLOURS).flatMap(([colour, ids]) => ids.map((id) => [id, hexOf(colour)])),
    ),
  });
  editor.setTheme(`studio-${theme}`);
}

applyTheme();
useTheme.subscribe(applyTheme);
// The font loads on first use, which is after Monaco has measured its stand-in.
document.fonts.addEventListener('loadingdone', () => editor.remeasureFonts());

/** Menus hang outside the editor's own element, and get the theme's colours through Monaco's class. */
export const CONTAINER_CLASS = `${styles.editor} monaco-component`;

// The editor's option of this name has no effect.
editor.onDidCreateModel((model) =>
  model.updateOptions({ bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false } }),
);

/** What the code editor and the comparison have in common. */
export const BASE_OPTIONS: editor.IEditorOptions = {
  automaticLayout: true,
  fixedOverflowWidgets: true,
  useShadowDOM: false,
  fontFamily: tokenValue('--font-code'),
  fontSize: FONT_SIZE_PX,
  lineHeight: 20,
  lineNumbersMinChars: 4,
  minimap: { enabled: false },
  // Otherwise the last line's number is too faint to read.
  renderFinalNewline: 'on',
  overviewRulerBorder: false,
  padding: { top: 8, bottom: 8 },
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
};
