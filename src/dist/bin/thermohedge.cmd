@echo off
rem Starts ThermoHedge on Java 17 or newer. JAVA_OPTS goes to Java, as in: set JAVA_OPTS=-Xmx4g
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -cp "%~dp0..\lib\*" org.thermohedge.cli.Main %*
if not "%ERRORLEVEL%"=="9009" exit /b %ERRORLEVEL%
echo thermohedge: Java is missing. Install Java 17 or newer, and put it on PATH or in JAVA_HOME. 1>&2
exit /b 2
