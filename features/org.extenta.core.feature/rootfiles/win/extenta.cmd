@echo off
rem Starts Extenta: the workbench with no arguments or with "open", and else the command line.
setlocal
set "ROOT=%~dp0."
set "FOUND="
call :try "%ROOT%\runtime"
if defined JAVA_HOME call :try "%JAVA_HOME%"
for %%j in (java.exe) do call :try "%%~dp$PATH:j.."
for %%v in ("Eclipse Adoptium" Java Microsoft Zulu "Amazon Corretto" BellSoft) do (
  for /d %%d in ("%ProgramFiles%\%%~v\*" "%LOCALAPPDATA%\Programs\%%~v\*") do call :try "%%~d"
)
if not defined FOUND (
  echo Extenta needs a Java of version 21 or later, and found none. 1>&2
  echo Install one from https://adoptium.net, or set JAVA_HOME to its folder. 1>&2
  if "%~1"=="" pause
  exit /b 1
)
if not defined EXTENTA_HOME set "EXTENTA_HOME=%USERPROFILE%\.extenta"
if not defined EXTENTA_EXAMPLES set "EXTENTA_EXAMPLES=%ROOT%\examples"
if not defined EXTENTA_CACHE set "EXTENTA_CACHE=%LOCALAPPDATA%\Extenta\start"
for %%f in ("%ROOT%\plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~f"
if "%~1"=="" goto window
if "%~1"=="open" goto window

for %%f in ("%ROOT%\plugins\org.eclipse.osgi_*.jar") do set "FRAMEWORK=%%~f"
for %%f in ("%ROOT%\plugins\org.objectweb.asm_*.jar") do set "ASM=%%~f"
for %%f in ("%ROOT%\plugins\org.extenta.launcher_*.jar") do set "QUICK=%%~f" & set "BUILD=%%~nf"
set "CACHE=%EXTENTA_CACHE%\%BUILD:*_=%-java-%VERSION%"
if "%EXTENTA_START%"=="prepare" goto prepare
if "%EXTENTA_START%"=="untuned" goto untuned
if "%~1"=="plugins" goto untuned
if exist "%CACHE%\java.args" goto quick
if exist "%CACHE%\failed" goto untuned
mkdir "%CACHE%" 2>nul
start "" /low "%FOUND%\bin\javaw.exe" -cp "%QUICK%;%FRAMEWORK%;%ASM%" org.extenta.launcher.StartCache "%ROOT%" "%CACHE%"

:untuned
"%FOUND%\bin\java.exe" "-Dextenta.home=%EXTENTA_HOME%" %EXTENTA_JAVA_OPTS% -jar "%LAUNCHER%" -nosplash -data @none -application org.extenta.cli.application %*
exit /b %ERRORLEVEL%

:quick
"%FOUND%\bin\java.exe" "@%CACHE%\java.args" "-Dextenta.install=%ROOT%" "-Dextenta.home=%EXTENTA_HOME%" %EXTENTA_JAVA_OPTS% org.extenta.launcher.QuickStart %*
exit /b %ERRORLEVEL%

:prepare
mkdir "%CACHE%" 2>nul
"%FOUND%\bin\java.exe" -cp "%QUICK%;%FRAMEWORK%;%ASM%" org.extenta.launcher.StartCache "%ROOT%" "%CACHE%"
exit /b %ERRORLEVEL%

:window
start "" "%FOUND%\bin\javaw.exe" --enable-native-access=ALL-UNNAMED "-Dextenta.home=%EXTENTA_HOME%" "-Dextenta.examples=%EXTENTA_EXAMPLES%" %EXTENTA_JAVA_OPTS% -jar "%LAUNCHER%" -nosplash -data "%EXTENTA_HOME%\workbench" -clearPersistedState %2
exit /b 0

rem Takes the Java in this folder, if it is the first of version 21 or later.
:try
if defined FOUND exit /b
if not exist "%~1\bin\java.exe" exit /b
if not exist "%~1\release" exit /b
set "VERSION=0"
for /f "usebackq tokens=1,2 delims==" %%a in ("%~1\release") do if "%%a"=="JAVA_VERSION" set "VERSION=%%~b"
for /f "delims=.-+" %%m in ("%VERSION%") do if %%m GEQ 21 set "FOUND=%~f1"
exit /b
