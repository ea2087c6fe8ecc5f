; Inno Setup 6.3 or later, after PyInstaller:  iscc /DVersion=0.1.0 packaging\windows\installer.iss
; It needs no administrator, and uninstalling leaves the user's dictionaries and settings alone.

[Setup]
AppId=tenji-editor
AppName=tenji-editor
AppVersion={#Version}
DefaultDirName={autopf}\tenji-editor
DisableProgramGroupPage=yes
PrivilegesRequired=lowest
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
ChangesAssociations=yes
UninstallDisplayIcon={app}\tenji-editor.exe
SourceDir=..\..
OutputDir=dist
OutputBaseFilename=tenji-editor-{#Version}-setup
SolidCompression=yes
WizardStyle=modern

[Languages]
Name: "ja"; MessagesFile: "compiler:Languages\Japanese.isl"
Name: "en"; MessagesFile: "compiler:Default.isl"

[CustomMessages]
ja.Project=tenji-editor の作業ファイル
en.Project=tenji-editor project
ja.Braille=点字ファイル
en.Braille=Braille file

[Tasks]
Name: "desktopicon"; Description: "{cm:CreateDesktopIcon}"

[InstallDelete]
; Libraries left by an older version must not be loaded.
Type: filesandordirs; Name: "{app}\_internal"

[Files]
Source: "dist\tenji-editor\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{autoprograms}\tenji-editor"; Filename: "{app}\tenji-editor.exe"
Name: "{autodesktop}\tenji-editor"; Filename: "{app}\tenji-editor.exe"; Tasks: desktopicon

[Registry]
Root: HKA; Subkey: "Software\Classes\.tenji"; ValueType: string; ValueData: "tenji-editor.project"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\tenji-editor.project"; ValueType: string; ValueData: "{cm:Project}"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\tenji-editor.project\DefaultIcon"; ValueType: string; ValueData: "{app}\tenji-editor.exe,0"
Root: HKA; Subkey: "Software\Classes\tenji-editor.project\shell\open\command"; ValueType: string; ValueData: """{app}\tenji-editor.exe"" ""%1"""
; Braille files only gain an "Open with" entry: most users' own editor already opens them.
Root: HKA; Subkey: "Software\Classes\tenji-editor.braille"; ValueType: string; ValueData: "{cm:Braille}"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\tenji-editor.braille\shell\open\command"; ValueType: string; ValueData: """{app}\tenji-editor.exe"" ""%1"""
Root: HKA; Subkey: "Software\Classes\.bes\OpenWithProgids"; ValueType: string; ValueName: "tenji-editor.braille"; Flags: uninsdeletevalue
Root: HKA; Subkey: "Software\Classes\.bse\OpenWithProgids"; ValueType: string; ValueName: "tenji-editor.braille"; Flags: uninsdeletevalue
Root: HKA; Subkey: "Software\Classes\.brl\OpenWithProgids"; ValueType: string; ValueName: "tenji-editor.braille"; Flags: uninsdeletevalue
Root: HKA; Subkey: "Software\Classes\.brf\OpenWithProgids"; ValueType: string; ValueName: "tenji-editor.braille"; Flags: uninsdeletevalue
Root: HKA; Subkey: "Software\Classes\.pef\OpenWithProgids"; ValueType: string; ValueName: "tenji-editor.braille"; Flags: uninsdeletevalue

[Run]
Filename: "{app}\tenji-editor.exe"; Description: "{cm:LaunchProgram,tenji-editor}"; Flags: nowait postinstall skipifsilent
