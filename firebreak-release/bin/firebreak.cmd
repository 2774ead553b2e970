@echo off
rem Runs Firebreak.
rem   FIREBREAK_HEAP          the largest heap, such as 8g (default: three quarters of the memory)
rem   FIREBREAK_JAVA_OPTIONS  further options for the JVM
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "HEAP=-XX:MaxRAMPercentage=75"
if defined FIREBREAK_HEAP set "HEAP=-Xmx%FIREBREAK_HEAP%"
rem Java refuses two collectors, so the user's own replaces ours.
set "COLLECTOR=-XX:+UseSerialGC -Xmn16m -XX:PretenureSizeThreshold=256k"
set | findstr /r /c:"^[A-Z_]*JAVA_[A-Z_]*OPTIONS=.*-XX:+Use[A-Za-z0-9]*GC\>" >nul && set "COLLECTOR="
"%JAVA%" %COLLECTOR% -XX:Tier3MinInvocationThreshold=2 -XX:Tier4MinInvocationThreshold=4 -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr %HEAP% %FIREBREAK_JAVA_OPTIONS% -jar "%~dp0lib\firebreak.jar" %*
if %ERRORLEVEL% equ 9009 echo firebreak: Java was not found; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b %ERRORLEVEL%
