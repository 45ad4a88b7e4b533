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
rem JDK 26 warns when resuming writes a final field, unless it has an option that earlier ones refuse.
set "SIMKIT_FINAL="
for /f "tokens=2 delims=.+- " %%v in ('call "%SIMKIT_JAVA%" --full-version 2^>nul') do if %%v GEQ 26 set "SIMKIT_FINAL=--enable-final-field-mutation=ALL-UNNAMED"
"%SIMKIT_JAVA%" %SIMKIT_GC% %SIMKIT_FINAL% -XX:InlineSmallCode=1000 -XX:FreqInlineSize=150 -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000 -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,dev.simkit.api.internal.Executor::execute -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -cp "%~dp0..\lib\*" dev.simkit.cli.internal.Main %*
exit /b %ERRORLEVEL%
