@echo off
rem Runs the clex.jar that lies beside this script, on a JVM that is tuned for a short run.
rem CLEX_JAVA_OPTS holds further options, such as -Xmx2g, and they win.
setlocal DisableDelayedExpansion
set "CLEX_JAR=%~dp0clex.jar"
set "CLEX_JAVA="
for %%J in (java.exe) do set "CLEX_JAVA=%%~$PATH:J"
if defined JAVA_HOME set "CLEX_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%CLEX_JAVA%" (
  echo clex: cannot find java; install Java 17 or later, or set JAVA_HOME 1>&2
  exit /b 2
)
if not exist "%CLEX_JAR%" (
  echo clex: cannot find clex.jar; keep this script beside it 1>&2
  exit /b 2
)

rem A JVM that cannot start the jar exits with 1. So clex reports a lexical error as 101 here.
set "CLEX_TUNING=-XX:TieredStopAtLevel=1 -XX:-UsePerfData -Dclex.faultStatus=101"
set "CLEX_ARCHIVE="
rem The user's options may choose a collector or an archive, and two of either are an error.
if defined CLEX_JAVA_OPTS goto run
if defined JAVA_TOOL_OPTIONS goto run
if defined JDK_JAVA_OPTIONS goto run
if defined _JAVA_OPTIONS goto run
set "CLEX_TUNING=%CLEX_TUNING% -XX:+UseSerialGC -Xmn8m"
if not defined LOCALAPPDATA goto run

rem The class-data archive is named after the sizes and times of the jar and the JVM.
for %%F in ("%CLEX_JAR%") do for %%J in ("%CLEX_JAVA%") do set "CLEX_KEY=%%~zF-%%~tF-%%~zJ-%%~tJ"
set "CLEX_KEY=%CLEX_KEY::=%"
set "CLEX_KEY=%CLEX_KEY:/=%"
set "CLEX_KEY=%CLEX_KEY: =%"
set "CLEX_CACHE=%LOCALAPPDATA%\clex"
set "CLEX_FILE=%CLEX_CACHE%\%CLEX_KEY%.jsa"
if not exist "%CLEX_FILE%" call :make_archive <nul >nul 2>nul
if not exist "%CLEX_FILE%" goto run
rem HotSpot would log a word about the archive to standard output. OpenJ9, which complains of -Xlog,
rem makes no archive.
for %%A in ("%CLEX_FILE%") do if not "%%~zA"=="0" set CLEX_ARCHIVE=-Xlog:disable "-XX:SharedArchiveFile=%CLEX_FILE%"

:run
"%CLEX_JAVA%" %CLEX_TUNING% %CLEX_ARCHIVE% %CLEX_JAVA_OPTS% -jar "%CLEX_JAR%" %*
set "CLEX_STATUS=%ERRORLEVEL%"
if "%CLEX_STATUS%"=="101" exit /b 1
if not "%CLEX_STATUS%"=="1" exit /b %CLEX_STATUS%
echo clex: Java did not run clex.jar; it needs version 17 or later, and a path that the system's code page can spell 1>&2
exit /b 2

rem Makes the archive in a trial run, for which this script will do as a faulty C file. It is moved
rem into place whole, and is empty if this JVM cannot make one. Of two first runs, the one that
rem opens the lock makes it.
:make_archive
mkdir "%CLEX_CACHE%"
9>"%CLEX_CACHE%\lock" (
  del /f /q "%CLEX_CACHE%\new.tmp"
  for /f "skip=3 delims=" %%A in ('dir /b /o-d "%CLEX_CACHE%\*.jsa"') do del /f /q "%CLEX_CACHE%\%%A"
  "%CLEX_JAVA%" %CLEX_TUNING% "-XX:ArchiveClassesAtExit=%CLEX_CACHE%\new.tmp" -jar "%CLEX_JAR%" "%~f0" "%CLEX_CACHE%"
  if not exist "%CLEX_CACHE%\new.tmp" type nul >"%CLEX_CACHE%\new.tmp"
  move /y "%CLEX_CACHE%\new.tmp" "%CLEX_FILE%"
)
exit /b 0
