@echo off
rem "extenta gui" opens the window; anything else goes to the command line application.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if not defined EXTENTA_HOME set "EXTENTA_HOME=%USERPROFILE%\.extenta"
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~f"
if "%~1"=="gui" goto gui
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC %EXTENTA_JAVA_OPTS% "-Dextenta.dropins=%EXTENTA_HOME%\dropins" -jar "%LAUNCHER%" -nosplash -data @none -application org.extenta.cli.application %*
exit /b %ERRORLEVEL%
:gui
"%JAVA%" --enable-native-access=ALL-UNNAMED %EXTENTA_JAVA_OPTS% "-Dextenta.dropins=%EXTENTA_HOME%\dropins" -jar "%LAUNCHER%" -nosplash -data "%EXTENTA_HOME%\workspace" -clearPersistedState
exit /b %ERRORLEVEL%
