@echo off
rem Runs ccl from this checkout, building it first if a source has changed.
setlocal
set "ROOT=%~dp0"
powershell -NoProfile -Command "Set-Location -LiteralPath $env:ROOT; $s = Get-Item ccl.app\target\built\distribution.xml -EA 0; if (-not $s) { exit 1 }; $new = Get-ChildItem pom.xml, bnd.bnd, cnf, ccl.*\pom.xml, ccl.*\bnd.bnd, ccl.*\src\main -Recurse -EA 0 | Where-Object { $_.LastWriteTime -gt $s.LastWriteTime -and $_.FullName -notmatch '\\(target|ccl\.bench|ccl\.exact)\\' }; if ($new) { exit 1 }" <nul
if not errorlevel 1 goto run
echo ccl: building... 1>&2
pushd "%ROOT%"
call mvnw.cmd --batch-mode --quiet -Dquick -pl ccl.app -am package 1>&2 <nul
set "BUILT=%ERRORLEVEL%"
popd
if "%BUILT%"=="0" goto run
echo ccl: The build failed; see above. It needs JDK 17 or later, and the network the first time. 1>&2
exit /b 70

:run
if not defined CCL_DEPLOY set "CCL_DEPLOY=%ROOT%deploy"
"%ROOT%ccl.app\target\ccl\bin\ccl.cmd" %*
