@echo off
rem Runs Swathe with the Java options of conf\jvm.options, and then those of JAVA_OPTS.
rem To choose another collector, put -XX:-UseParallelGC before it in JAVA_OPTS.
setlocal
set "SWATHE_JAVA=java"
if exist "%~dp0..\runtime\bin\java.exe" set "JAVA_HOME=%~dp0..\runtime"
if not defined JAVA_HOME goto run
set "SWATHE_JAVA=%JAVA_HOME:"=%\bin\java"

:run
"%SWATHE_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 goto needs_java

"%SWATHE_JAVA%" "@%~dp0..\conf\jvm.options" -cp "%~dp0..\lib\*" %JAVA_OPTS% org.swathe.cli.Main %*
exit /b %ERRORLEVEL%

:needs_java
echo Error: Swathe needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
exit /b 1
