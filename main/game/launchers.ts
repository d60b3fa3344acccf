import { homedir } from 'node:os';
import { basename, posix, win32 } from 'node:path';

export interface Launcher {
  readonly name: string;
  readonly folder: string;
}

type Environment = Readonly<Record<string, string | undefined>>;
type Place = readonly [name: string, ...parts: string[]];

function windowsPlaces(home: string, { APPDATA, LOCALAPPDATA }: Environment): Place[] {
  const roaming = APPDATA || win32.join(home, 'AppData', 'Roaming');
  const local = LOCALAPPDATA || win32.join(home, 'AppData', 'Local');
  return [
    ['Minecraft Launcher', roaming, '.minecraft'],
    ['Prism', roaming, 'PrismLauncher'],
    ['CurseForge', home, 'curseforge', 'minecraft'],
    ['Modrinth', roaming, 'ModrinthApp'],
    ['Modrinth', roaming, 'com.modrinth.theseus'],
    ['FTB', local, '.ftba'],
    ['ATLauncher', roaming, 'ATLauncher'],
    ['Bedrock', roaming, 'Minecraft Bedrock/Users/Shared/games/com.mojang'],
    ['Bedrock before 1.21.120', local, 'Packages/Microsoft.MinecraftUWP_8wekyb3d8bbwe/LocalState/games/com.mojang'],
  ];
}

function macPlaces(home: string): Place[] {
  const support = posix.join(home, 'Library', 'Application Support');
  return [
    ['Minecraft Launcher', support, 'minecraft'],
    ['Prism', support, 'PrismLauncher'],
    ['CurseForge', home, 'Documents', 'curseforge', 'minecraft'],
    ['Modrinth', support, 'ModrinthApp'],
  ];
}

function linuxPlaces(home: string, { XDG_DATA_HOME }: Environment): Place[] {
  const data = XDG_DATA_HOME || posix.join(home, '.local', 'share');
  return [
    ['Minecraft Launcher', home, '.minecraft'],
    ['Prism', data, 'PrismLauncher'],
    ['Prism', home, '.var/app/org.prismlauncher.PrismLauncher/data/PrismLauncher'],
    ['MultiMC', data, 'multimc'],
    ['Modrinth', data, 'ModrinthApp'],
  ];
}

/** The launchers' default folders, which may not exist. */
export function usualLaunchers(platform: NodeJS.Platform, home: string, environment: Environment): Launcher[] {
  const placesOf = platform === 'win32' ? windowsPlaces : platform === 'darwin' ? macPlaces : linuxPlaces;
  const paths = platform === 'win32' ? win32 : posix;
  return placesOf(home, environment).map(([name, ...parts]) => ({ name, folder: paths.join(...parts) }));
}

export const launcherAt = (folder: string): Launcher => ({ name: basename(folder), folder });

/** Those of this computer, and the folders that the author has pointed out. */
export const launchersOf = (otherFolders: readonly string[]): Launcher[] => [
  ...usualLaunchers(process.platform, homedir(), process.env),
  ...otherFolders.map(launcherAt),
];
