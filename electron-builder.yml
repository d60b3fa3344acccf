appId: studio.soundpack.app
productName: Soundpack Studio
artifactName: soundpack-studio-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: packaging
icon: packaging/icon.png

# The bundles hold every library, so no node_modules go in.
files:
  - dist/**
  - '!dist/cli*'
  - packs/**
  - packaging/window-icon.png
  - '!node_modules/**'
npmRebuild: false
extraResources:
  - from: dist/THIRD-PARTY-NOTICES.txt
    to: THIRD-PARTY-NOTICES.txt
  - from: LICENSE
    to: LICENSE.txt

electronFuses:
  runAsNode: false
  enableCookieEncryption: false # It would ask for the keychain, and the studio has no cookies.
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

win:
  target: [nsis, zip]
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
  include: packaging/installer.nsh

mac:
  category: public.app-category.music
  target: [dmg, zip]
  fileAssociations:
    - ext: [zip, jar, mcpack, mcaddon]
      name: Minecraft pack
      role: Viewer
      rank: Alternate

linux:
  executableName: soundpack-studio
  category: AudioVideo
  synopsis: Edit, check, hear and export Minecraft sound packs
  mimeTypes: [application/zip, application/java-archive]
  target: [AppImage, tar.gz]
