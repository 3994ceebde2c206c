@echo off
rem Runs GraphScout. JAVA_OPTS holds options for Java, and SCOUT_CLASSPATH the jars of your providers.
setlocal
set "SCOUT_HOME=%~dp0.."
set "SCOUT_JAVA=java"
if defined JAVA_HOME set "SCOUT_JAVA=%JAVA_HOME%\bin\java"
set "SCOUT_LIBRARIES=%SCOUT_HOME%\lib\*"
if defined SCOUT_CLASSPATH set "SCOUT_LIBRARIES=%SCOUT_LIBRARIES%;%SCOUT_CLASSPATH%"
"%SCOUT_JAVA%" "-Dgraphscout.home=%SCOUT_HOME%" %JAVA_OPTS% -cp "%SCOUT_LIBRARIES%" dev.graphscout.cli.main.Scout %*
exit /b %ERRORLEVEL%
