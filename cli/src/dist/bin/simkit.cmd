@echo off
rem Runs SimKit. JAVA_HOME picks the JDK, and JAVA_OPTS adds options for it.
setlocal

set "SIMKIT_JAVA=java"
if defined JAVA_HOME set "SIMKIT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%SIMKIT_JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo simkit: cannot find "%SIMKIT_JAVA%": install JDK 17 or later, or set JAVA_HOME 1>&2
exit /b 1

:run
set "SIMKIT_GC=-XX:+UseParallelGC -XX:NewRatio=7 -XX:InitialRAMPercentage=5"
set | findstr /r /c:"^[A-Z_]*JAVA[A-Z_]*=.*+Use[A-Za-z1]*GC" >nul && set "SIMKIT_GC="
"%SIMKIT_JAVA%" %SIMKIT_GC% -XX:InlineSmallCode=1000 -XX:FreqInlineSize=150 -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000 -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,dev.simkit.api.internal.Executor::execute -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -cp "%~dp0..\lib\*" dev.simkit.cli.internal.Main %*
exit /b %ERRORLEVEL%
