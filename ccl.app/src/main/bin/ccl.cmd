@echo off
rem Runs ccl. JAVA_HOME picks the Java, and CCL_JAVA_OPTS gives it options such as -Xmx512m.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem A stream reaches full speed sooner when Java compiles early. A single command would only start slower.
set "EAGER="
:next
if "%~1"=="-" set "EAGER=-XX:Tier3InvocationThreshold=30 -XX:Tier3MinInvocationThreshold=15 -XX:Tier3CompileThreshold=300 -XX:Tier4InvocationThreshold=1000 -XX:Tier4MinInvocationThreshold=200 -XX:Tier4CompileThreshold=4000"
shift /1
if not "%~1"=="" goto next
rem Java refuses to start with two collectors.
set "COLLECTOR=-XX:+UseSerialGC -Xmn96m"
set | findstr /r /c:"^[A-Z_]*JAVA[A-Z_]*=.*-XX:+Use[A-Za-z0-9]*GC\>" >nul && set "COLLECTOR="
"%JAVA%" -Xlog:disable -Xlog:all=warning:stderr %COLLECTOR% -XX:-UsePerfData %EAGER% ^
  --add-opens=java.base/java.net=ALL-UNNAMED --enable-native-access=ALL-UNNAMED ^
  -Dsun.misc.unsafe.memory.access=allow "-Dccl.home=%~dp0.." %CCL_JAVA_OPTS% -cp "%~dp0..\lib\*" ccl.app.Main %*
exit /b %ERRORLEVEL%
