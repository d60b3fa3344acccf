export const MENUS = ['File', 'Edit', 'View', 'Preview', 'Tools'] as const;

/** What a pack must have for a command or a view to be of use: one of these, or a format by its id. */
export type Need = 'scenario' | 'separation' | 'game-text' | 'java-edition' | { readonly formatId: string };

export interface CommandListing {
  readonly title: string;
  readonly menu: (typeof MENUS)[number];
  /** In Electron's spelling. The window handles the keys; the menu only shows them. */
  readonly keys?: string;
  /** In the code editor, these keys do what they do in other editors. */
  readonly yieldsToCode?: boolean;
  /** It works on the welcome page too. */
  readonly needsNoPack?: boolean;
  readonly needs?: Need;
  /** The menu draws a line above it. */
  readonly startsGroup?: boolean;
}

/** Everything that menus and shortcuts can do, in menu order. The window supplies the actions. */
export const COMMANDS = {
  'new-pack': { menu: 'File', title: 'New pack…', keys: 'CmdOrCtrl+N', needsNoPack: true },
  'patch-modpack': { menu: 'File', title: 'New patch for a modpack…', needsNoPack: true },
  'new-pack-on-top': { menu: 'File', title: 'New pack on top of this…', needs: 'java-edition' },
  'open-folder': { menu: 'File', title: 'Open folder…', keys: 'CmdOrCtrl+O', needsNoPack: true },
  'open-archive': { menu: 'File', title: 'Open zip or jar…', keys: 'CmdOrCtrl+Shift+O', needsNoPack: true },
  save: { menu: 'File', title: 'Save', keys: 'CmdOrCtrl+S', startsGroup: true },
  'save-all': { menu: 'File', title: 'Save all', keys: 'CmdOrCtrl+Shift+S' },
  'local-history': { menu: 'File', title: 'Local history…' },
  'import-audio': { menu: 'File', title: 'Import audio…', keys: 'CmdOrCtrl+I' },
  export: { menu: 'File', title: 'Export…', keys: 'CmdOrCtrl+E' },
  'send-to-game': { menu: 'File', title: 'Send to game…' },
  convert: { menu: 'File', title: 'Convert…' },
  'base-packs': { menu: 'File', title: 'Base packs…', startsGroup: true },
  'link-modpack': { menu: 'File', title: 'Link a modpack…', needs: 'java-edition' },
  'reveal-pack': { menu: 'File', title: 'Show pack in file manager' },
  'close-tab': { menu: 'File', title: 'Close tab', keys: 'CmdOrCtrl+W', startsGroup: true },
  'close-pack': { menu: 'File', title: 'Close pack' },

  undo: { menu: 'Edit', title: 'Undo', keys: 'CmdOrCtrl+Z' },
  redo: { menu: 'Edit', title: 'Redo', keys: 'CmdOrCtrl+Shift+Z' },
  'outline-actions': {
    menu: 'Edit',
    title: 'Add, duplicate or delete…',
    keys: 'CmdOrCtrl+K',
    yieldsToCode: true,
    startsGroup: true,
  },
  search: { menu: 'Edit', title: 'Search in the pack', keys: 'CmdOrCtrl+Shift+F', startsGroup: true },
  'go-to-definition': { menu: 'Edit', title: 'Go to definition', keys: 'F12' },
  'find-uses': { menu: 'Edit', title: 'Find uses', keys: 'Shift+F12' },
  rename: { menu: 'Edit', title: 'Rename everywhere…', keys: 'F2' },

  'go-to-anything': { menu: 'View', title: 'Go to anything…', keys: 'CmdOrCtrl+P', needsNoPack: true },
  'command-palette': { menu: 'View', title: 'Run a command…', keys: 'CmdOrCtrl+Shift+P', needsNoPack: true },
  'show-form': { menu: 'View', title: 'Form', keys: 'CmdOrCtrl+1', startsGroup: true },
  'show-code': { menu: 'View', title: 'Code', keys: 'CmdOrCtrl+2' },
  'show-split': { menu: 'View', title: 'Form and code', keys: 'CmdOrCtrl+3' },
  'next-tab': { menu: 'View', title: 'Next tab', keys: 'Ctrl+Tab' },
  'previous-tab': { menu: 'View', title: 'Previous tab', keys: 'Ctrl+Shift+Tab' },
  'show-outline': { menu: 'View', title: 'Outline', keys: 'CmdOrCtrl+Shift+E', startsGroup: true },
  'show-files': { menu: 'View', title: 'Files' },
  'show-problems': { menu: 'View', title: 'Problems', keys: 'CmdOrCtrl+Shift+M' },
  'show-why': { menu: 'View', title: 'Why', keys: 'CmdOrCtrl+Shift+Y', needs: 'scenario' },
  'show-logic': { menu: 'View', title: 'MAtmos logic graph', needs: { formatId: 'matmos' } },
  'show-coverage': { menu: 'View', title: 'Coverage', needs: 'scenario' },
  'show-biomes': { menu: 'View', title: 'Biomes', needs: 'scenario' },
  'toggle-live-marks': { menu: 'View', title: 'Show or hide live marks', needs: 'scenario' },
  'game-sounds': { menu: 'View', title: 'Game sounds' },
  'show-library': { menu: 'View', title: 'Sound library', keys: 'CmdOrCtrl+Shift+L', yieldsToCode: true },
  'show-scene': { menu: 'View', title: 'Scene and air pocket', keys: 'CmdOrCtrl+Shift+A', needs: 'scenario' },
  'show-map': { menu: 'View', title: 'Map', needs: 'scenario' },
  'show-compare': { menu: 'View', title: 'Compare', keys: 'CmdOrCtrl+Shift+D' },
  'show-separate': { menu: 'View', title: 'Here, not there', needs: 'separation' },
  'show-timeline': { menu: 'View', title: 'Timeline', needs: 'scenario' },
  'show-scenarios': { menu: 'View', title: 'Saved scenarios', needs: 'scenario' },
  'toggle-dock': { menu: 'View', title: 'Show or hide the bottom panel', keys: 'CmdOrCtrl+J' },
  'theme-dark': { menu: 'View', title: 'Dark theme', needsNoPack: true, startsGroup: true },
  'theme-light': { menu: 'View', title: 'Light theme', needsNoPack: true },
  'theme-system': { menu: 'View', title: "The system's theme", needsNoPack: true },

  'toggle-playing': { menu: 'Preview', title: 'Play or stop', keys: 'F5', needs: 'scenario' },
  'switch-sides': { menu: 'Preview', title: 'Switch between before and after', keys: 'F7' },
  'focus-scenario': { menu: 'Preview', title: 'Go to the sliders', keys: 'CmdOrCtrl+4', needs: 'scenario' },
  'toggle-timing': { menu: 'Preview', title: 'Switch game timing on or off', needs: 'scenario' },
  'make-it-play': { menu: 'Preview', title: 'Make the chosen sound play', keys: 'Shift+F5', needs: 'scenario' },
  'reset-scenario': { menu: 'Preview', title: 'Reset the scenario', needs: 'scenario' },
  'scenario-from-game': { menu: 'Preview', title: 'Take the scenario from the game…', needs: 'game-text' },
  'save-scenario': { menu: 'Preview', title: 'Save the scenario…', needs: 'scenario' },
  render: { menu: 'Preview', title: 'Render to a file…', needs: 'scenario' },
  'open-world': { menu: 'Preview', title: 'Open a world…', startsGroup: true, needs: 'scenario' },
  'leave-world': { menu: 'Preview', title: 'Leave the world', needs: 'scenario' },
  'import-build': { menu: 'Preview', title: 'Import a build as the scene…', needs: 'scenario' },
  'leave-scene': { menu: 'Preview', title: 'Leave the scene', needs: 'scenario' },
  'set-keyframe': {
    menu: 'Preview',
    title: 'Set a keyframe',
    keys: 'CmdOrCtrl+Shift+K',
    yieldsToCode: true,
    startsGroup: true,
    needs: 'scenario',
  },
  'toggle-journey': { menu: 'Preview', title: 'Play or pause the journey', keys: 'F6', needs: 'scenario' },
  'save-journey': { menu: 'Preview', title: 'Save the journey…', needs: 'scenario' },

  'voice-a-mob': { menu: 'Tools', title: 'Give a mob its own voice…', needs: 'java-edition' },
  'vary-sound-event': { menu: 'Tools', title: 'Vary a sound event…', needs: 'java-edition' },
} as const satisfies Record<string, CommandListing>;

export type CommandId = keyof typeof COMMANDS;

export const COMMAND_LIST = Object.entries(COMMANDS) as [CommandId, CommandListing][];
