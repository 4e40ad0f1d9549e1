@echo off
rem Runs Yearclass from its unpacked archive, or from a clone, which it first builds if the sources have changed.
rem Needs Java 17 or later, in JAVA_HOME or on the PATH.
setlocal DisableDelayedExpansion
set "ROOT=%~dp0"

if defined JAVA_HOME goto from_java_home
set "YEARCLASS_JAVA=java.exe"
for %%J in (java.exe) do if not "%%~$PATH:J"=="" goto find_classes
goto no_java

:from_java_home
set "YEARCLASS_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%YEARCLASS_JAVA%" goto find_classes

:no_java
echo yearclass: cannot find "%YEARCLASS_JAVA%"; install Java 17 or later, or correct JAVA_HOME 1>&2
exit /b 1

:find_classes
set "CLASSES=%ROOT%lib\*"
if not exist "%ROOT%pom.xml" goto run
set "CLASSES=%ROOT%cli\target\lib\*"

rem This shell cannot compare dates, so a checksum of the sources' sizes names the last build.
set "SOURCES=0"
pushd "%ROOT%"
for %%M in (sim-core files operating-models assessment harvest-rules scripts jobs sensitivity metrics conditioning calculators experiments cli) do call :add_module %%M
call :add_file pom.xml
set "BUILT=cli\target\lib\.built-%SOURCES%"
if exist "%BUILT%" goto built
echo yearclass: building; the first time takes a minute or two 1>&2
if exist "cli\target\lib\.built-*" del /q "cli\target\lib\.built-*"
call mvn -B -q -pl cli -am -Dunchecked -Dmaven.test.skip=true package 1>&2
if errorlevel 1 goto not_built
echo built>"%BUILT%"
:built
popd

:run
set "QUICK="
if "%~1"=="check" set "QUICK=-XX:TieredStopAtLevel=1"
"%YEARCLASS_JAVA%" "@%ROOT%java.options" %QUICK% %YEARCLASS_JAVA_OPTIONS% "-Dyearclass.launcher=%ROOT%yearclass.cmd" -cp "%CLASSES%" org.yearclass.cli.Main %*
exit /b %ERRORLEVEL%

:not_built
popd
echo yearclass: the build failed; it needs Maven and a JDK 17 or later 1>&2
exit /b 1

:add_module
call :add_file %1\pom.xml
for /r "%1\src\main" %%F in (*) do set /a "SOURCES=(SOURCES * 31 + %%~zF) %% 1000003"
exit /b 0

:add_file
set /a "SOURCES=(SOURCES * 31 + %~z1) %% 1000003"
exit /b 0
