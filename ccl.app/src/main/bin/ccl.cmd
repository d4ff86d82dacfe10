@echo off
rem Runs ccl. JAVA_HOME picks the Java, and CCL_JAVA_OPTS gives it options such as -Xmx512m.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Xlog:disable -Xlog:all=warning:stderr -XX:+UseSerialGC -Xmn96m -XX:-UsePerfData ^
  --add-opens=java.base/java.net=ALL-UNNAMED --enable-native-access=ALL-UNNAMED ^
  -Dsun.misc.unsafe.memory.access=allow "-Dccl.home=%~dp0.." %CCL_JAVA_OPTS% -cp "%~dp0..\lib\*" ccl.app.Main %*
exit /b %ERRORLEVEL%
