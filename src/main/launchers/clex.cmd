@echo off
rem Runs the clex.jar that lies beside this script.
rem CLEX_JAVA_OPTS holds options for the JVM, such as -Xmx2g.
setlocal
set "CLEX_JAVA=java"
if defined JAVA_HOME set "CLEX_JAVA=%JAVA_HOME%\bin\java"
"%CLEX_JAVA%" %CLEX_JAVA_OPTS% -jar "%~dp0clex.jar" %*
exit /b %ERRORLEVEL%
