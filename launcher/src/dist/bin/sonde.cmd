@echo off
rem Starts Sonde. It honours JAVA_HOME, SONDE_JAVA_OPTS and SONDE_PLUGINS: see docs/install.md.
setlocal
set "SONDE_JAVA=java"
if defined JAVA_HOME set "SONDE_JAVA=%JAVA_HOME%\bin\java.exe"
"%SONDE_JAVA%" -XX:-UsePerfData -XX:MaxRAMPercentage=75 -Dfile.encoding=UTF-8 -Dsonde.keyboard=true -Dsun.misc.unsafe.memory.access=allow %SONDE_JAVA_OPTS% -jar "%~dp0..\lib\sonde.launcher.jar" %*
exit /b %ERRORLEVEL%
