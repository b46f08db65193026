@echo off
rem Runs pbcut. JAVA_HOME chooses the JVM, and PBCUT_JAVA_OPTS adds options for it, such as -Xmx8g.
setlocal
set "PBCUT_JAVA=java"
if defined JAVA_HOME set "PBCUT_JAVA=%JAVA_HOME%\bin\java"
"%PBCUT_JAVA%" "@%~dp0..\lib\jvm.options" %PBCUT_JAVA_OPTS% -jar "%~dp0..\lib\pbcut.jar" %*
exit /b %ERRORLEVEL%
