; Makes dist/Restock-VERSION-setup.exe of the Windows bundle. After .ci/bundle.py: makensis .ci/installer.nsi
Unicode true
; Debian's NSIS can make the installer itself a 64-bit program, and only such a one runs in the check under wine.
!if /FileExists "${NSISDIR}/Stubs/lzma_solid-amd64-unicode"
    Target amd64-unicode
!endif
SetCompressor /SOLID lzma
RequestExecutionLevel user
ManifestDPIAware true

!include LogicLib.nsh
!include MUI2.nsh
!include x64.nsh
; VERSION, KILOBYTES, and the macro RemoveBundle, which names every file of the bundle.
!include /CHARSET=UTF8 ..\build\bundle.nsh

!define LISTED Software\Microsoft\Windows\CurrentVersion\Uninstall\Restock
!define OPEN_WITH Software\Classes\Applications\restock.exe

Name Restock
OutFile ..\dist\Restock-${VERSION}-setup.exe
InstallDir $LOCALAPPDATA\Programs\Restock
InstallDirRegKey HKCU ${LISTED} InstallLocation
BrandingText "Restock ${VERSION}"

!define MUI_ICON ..\build\restock.ico
!define MUI_UNICON ..\build\restock.ico
!define MUI_FINISHPAGE_RUN $INSTDIR\restock.exe
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Turkish
LangString RUNNING ${LANG_ENGLISH} "Restock is running. Save your work and close it, then choose Retry."
LangString RUNNING ${LANG_TURKISH} "Restock çalışıyor. Çalışmanızı kaydedip kapatın, sonra yeniden deneyin."
LangString NEEDS_64 ${LANG_ENGLISH} "Restock needs 64-bit Windows."
LangString NEEDS_64 ${LANG_TURKISH} "Restock için 64 bit Windows gerekir."

; A program that is running cannot be opened for writing.
!macro WaitUntilClosed PROGRAM
    ${DoWhile} ${FileExists} $INSTDIR\${PROGRAM}
        ClearErrors
        FileOpen $0 $INSTDIR\${PROGRAM} a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION $(RUNNING) /SD IDCANCEL IDCANCEL`
            SetErrorLevel 2
            Quit
        ${EndIf}
    ${Loop}
!macroend

Function .onInit
    ${IfNot} ${RunningX64}
        MessageBox MB_ICONSTOP $(NEEDS_64) /SD IDOK
        Abort
    ${EndIf}
FunctionEnd

Section
    !insertmacro WaitUntilClosed restock.exe
    !insertmacro WaitUntilClosed restock-cli.exe
    ; An earlier version removes its own files, so that no library of it is left to be loaded.
    ${If} ${FileExists} $INSTDIR\uninstall.exe
        ExecWait '"$INSTDIR\uninstall.exe" /S _?=$INSTDIR'
    ${EndIf}

    SetOutPath $INSTDIR
    File /r ..\dist\Restock\*
    WriteUninstaller $INSTDIR\uninstall.exe
    ; The shortcut starts in this folder, so that nobody saves a scenario among the program's files.
    SetOutPath $DOCUMENTS
    CreateShortcut $SMPROGRAMS\Restock.lnk $INSTDIR\restock.exe

    WriteRegStr HKCU ${OPEN_WITH} FriendlyAppName Restock
    WriteRegStr HKCU ${OPEN_WITH}\SupportedTypes .json ""
    WriteRegStr HKCU ${OPEN_WITH}\shell\open\command "" '"$INSTDIR\restock.exe" "%1"'
    WriteRegStr HKCU ${LISTED} DisplayName Restock
    WriteRegStr HKCU ${LISTED} DisplayVersion ${VERSION}
    WriteRegStr HKCU ${LISTED} DisplayIcon $INSTDIR\restock.exe
    WriteRegStr HKCU ${LISTED} Publisher "The Restock authors"
    WriteRegStr HKCU ${LISTED} InstallLocation $INSTDIR
    WriteRegStr HKCU ${LISTED} UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU ${LISTED} QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU ${LISTED} EstimatedSize ${KILOBYTES}
    WriteRegDWORD HKCU ${LISTED} NoModify 1
    WriteRegDWORD HKCU ${LISTED} NoRepair 1
SectionEnd

; Only what was installed goes. Settings stay, and so does any file that a planner put in the folder.
Section Uninstall
    !insertmacro WaitUntilClosed restock.exe
    !insertmacro WaitUntilClosed restock-cli.exe
    ; An older processor compiles machine code of its own here.
    RMDir /r $INSTDIR\_internal\engine\passes\compiled
    !insertmacro RemoveBundle
    Delete $SMPROGRAMS\Restock.lnk
    DeleteRegKey HKCU ${OPEN_WITH}
    Delete $INSTDIR\uninstall.exe
    RMDir $INSTDIR
    DeleteRegKey HKCU ${LISTED}
SectionEnd
