@echo off
rem Runs Warpfront. Add this folder to the PATH, or link to this file.
rem JAVA_HOME chooses the Java, and WARPFRONT_OPTS holds options for it, such as -Xmx8g.
setlocal

set "SCRIPT=%~f0"
set "FOLDER=%~dp0"
if exist "%FOLDER%..\lib\warpfront.jar" goto found
rem Started through a symbolic link, whose target dir prints in brackets.
pushd "%FOLDER%"
for /f "tokens=2 delims=[]" %%T in ('dir /a:l "%SCRIPT%" 2^>nul') do set "FOLDER=%%~dpT"
popd
:found

set "JAVA=%FOLDER%..\lib\runtime\bin\java.exe"
if exist "%JAVA%" goto run
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo warpfront: Java was not found. Install Java 17 or newer from https://adoptium.net, or set JAVA_HOME to where it is. 1>&2
exit /b 1

:run
rem The JVM refuses two collectors, so one that the user has named stays the only one.
set "COLLECTOR=-XX:+UseSerialGC"
set | findstr /i /b "WARPFRONT_OPTS= JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS= _JAVA_OPTIONS=" | findstr /r /c:"XX:+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR="
"%JAVA%" "@%FOLDER%..\lib\jvm.options" %COLLECTOR% %WARPFRONT_OPTS% -jar "%FOLDER%..\lib\warpfront.jar" %*
exit /b %ERRORLEVEL%
