@echo off
rem Runs GIPP Studio from any folder, building it first if the sources are newer than the build.
setlocal
set "GIPP_ROOT=%~dp0"
set "GIPP_BUILD=%GIPP_ROOT%app\target\launcher"

if not exist "%GIPP_BUILD%\built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:GIPP_ROOT; $built = (Get-Item app\target\launcher\built).LastWriteTime; $sources = @(Get-Item pom.xml, engine\pom.xml, app\pom.xml, samples\*.glb) + @(Get-ChildItem -Recurse src\main, engine\src\main, app\src\main); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
where mvn >nul 2>nul || (echo gipp: building needs Maven 3.8 or newer; install it and run again. 1>&2 & exit /b 2)
echo Building GIPP Studio... 1>&2
pushd "%GIPP_ROOT%"
for %%m in (engine app) do if exist %%m\target\launcher rmdir /s /q %%m\target\launcher
call mvn --batch-mode --quiet --projects app --also-make -Dunchecked -Dmaven.test.skip -Dbuild.folder=target/launcher package 1>&2
if errorlevel 1 (popd & exit /b 2)
popd
type nul > "%GIPP_BUILD%\built"

:run
set "GIPP_JAVA=java"
if defined JAVA_HOME set "GIPP_JAVA=%JAVA_HOME%\bin\java"
rem These commands go over a map once, and end before the optimising compiler has paid for itself.
set "GIPP_COMPILER="
for %%c in (bake info probe) do if "%~1"=="%%c" set "GIPP_COMPILER=-XX:TieredStopAtLevel=1"
"%GIPP_JAVA%" "@%GIPP_ROOT%app\java-options.txt" %GIPP_COMPILER% %GIPP_JAVA_OPTIONS% -cp "%GIPP_BUILD%\gipp.jar;%GIPP_BUILD%\lib\*" dev.gipp.cli.Main %*
exit /b %errorlevel%
