@echo off
rem Runs Yearclass from its unpacked archive. Needs Java 17 or later, in JAVA_HOME or on the PATH.
setlocal DisableDelayedExpansion

if defined JAVA_HOME goto from_java_home
set "YEARCLASS_JAVA=java.exe"
where /q java.exe && goto run
goto no_java

:from_java_home
set "YEARCLASS_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%YEARCLASS_JAVA%" goto run

:no_java
echo yearclass: cannot find "%YEARCLASS_JAVA%"; install Java 17 or later, or correct JAVA_HOME 1>&2
exit /b 1

:run
set "QUICK="
if "%~1"=="check" set "QUICK=-XX:TieredStopAtLevel=1"
"%YEARCLASS_JAVA%" -XX:+UseParallelGC -XX:-UseAdaptiveSizePolicy %QUICK% %YEARCLASS_JAVA_OPTIONS% "-Dyearclass.launcher=%~f0" -cp "%~dp0lib\*" org.yearclass.cli.Main %*
exit /b %ERRORLEVEL%
