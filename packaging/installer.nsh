; electron-builder includes this in the Windows installer. Its own `fileAssociations` would make the studio the
; default program, and so take .zip from Explorer and .mcpack from Minecraft. This only adds it to "Open with".

!define PACK_CLASS "SoundpackStudio.Pack"

!macro forEachPackExtension action
  !insertmacro ${action} "zip"
  !insertmacro ${action} "jar"
  !insertmacro ${action} "mcpack"
  !insertmacro ${action} "mcaddon"
!macroend

!macro offerFor extension
  WriteRegStr SHELL_CONTEXT "Software\Classes\.${extension}\OpenWithProgids" "${PACK_CLASS}" ""
!macroend

!macro withdrawFrom extension
  DeleteRegValue SHELL_CONTEXT "Software\Classes\.${extension}\OpenWithProgids" "${PACK_CLASS}"
!macroend

!macro customInstall
  WriteRegStr SHELL_CONTEXT "Software\Classes\${PACK_CLASS}" "" "Minecraft pack"
  WriteRegStr SHELL_CONTEXT "Software\Classes\${PACK_CLASS}\shell\open\command" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" "%1"'
  !insertmacro forEachPackExtension offerFor
!macroend

!macro customUnInstall
  DeleteRegKey SHELL_CONTEXT "Software\Classes\${PACK_CLASS}"
  !insertmacro forEachPackExtension withdrawFrom
!macroend
