@echo off
rem Runs a command of Swarf, or else opens the window. See swarf --help.
rem No path goes through CALL, a pipe, a block or delayed expansion: they would eat its special characters.
setlocal EnableExtensions DisableDelayedExpansion
set "swarf_product=%~dp0."
if not exist "%swarf_product%\start\commands.txt" goto unpack
if not "%swarf_product:!\=%"=="%swarf_product%" goto rename

set "swarf_bin="
if defined JAVA_HOME set "swarf_bin=%JAVA_HOME%\bin\"
if exist "%swarf_product%\runtime\bin\java.exe" set "swarf_bin=%swarf_product%\runtime\bin\"
rem Java 17 is the first to know this option.
"%swarf_bin%java.exe" -Xlog:async -version <nul >nul 2>&1
if errorlevel 1 goto nojava

set "swarf_first=%~1"
set "swarf_command="
for /f "usebackq" %%c in ("%swarf_product%\start\commands.txt") do if "%%c"=="%swarf_first%" set "swarf_command=%%c"
if defined swarf_command goto command
start "Swarf" "%swarf_bin%javaw.exe" "@%swarf_product%\start\window.options" "-Dswarf.product=%swarf_product%" -cp "%swarf_product%\cli\*" org.swarf.launcher.Launcher %*
exit /b 0

:command
rem Swarf writes UTF-8, so the console shows that for a while. CHCP would swallow the standard input.
set "swarf_page="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "swarf_page=%%p"
chcp 65001 <nul >nul
"%swarf_bin%java.exe" "@%swarf_product%\start\command-line.options" -cp "%swarf_product%\cli\*" org.swarf.cli.Main %*
set "swarf_status=%errorlevel%"
chcp %swarf_page% <nul >nul
exit /b %swarf_status%

:unpack
echo swarf: Files are missing. Unpack the whole archive, and start Swarf from there.>&2
goto failed

:rename
echo swarf: Java cannot run from a folder whose name ends in an exclamation mark. Rename it.>&2
goto failed

:nojava
echo swarf: Swarf needs Java 17 or later, for 64 bits. Install it, or set JAVA_HOME.>&2

:failed
rem A console that a double click has opened would close before the message is read.
if "%~1"=="" pause
exit /b 2
