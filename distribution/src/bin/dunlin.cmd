@echo off
rem Runs Dunlin. Try: dunlin --help
rem
rem   DUNLIN_JAVA_HOME   the Java to run on; by default JAVA_HOME, or else the PATH's, 17 or later
rem   JAVA_OPTS          options for the JVM, such as -Xmx8g
rem   SPARK_HOME         Apache Spark, for --spark
setlocal EnableExtensions DisableDelayedExpansion
set "DUNLIN_JAR=%~dp0..\lib\dunlin.jar"

if not defined DUNLIN_JAVA_HOME goto search
set "DUNLIN_JAVA=%DUNLIN_JAVA_HOME:"=%\bin\java.exe"
call :check && goto run
>&2 echo dunlin: DUNLIN_JAVA_HOME holds no Java 17 or later; correct it or unset it
exit /b 1

:search
if not defined JAVA_HOME goto onpath
set "DUNLIN_JAVA=%JAVA_HOME:"=%\bin\java.exe"
call :check && goto run

:onpath
set "DUNLIN_JAVA=java.exe"
call :check && goto run
>&2 echo dunlin: found no Java 17 or later; install a JDK, or set DUNLIN_JAVA_HOME to one
exit /b 1

:run
"%DUNLIN_JAVA%" -XX:MaxRAMPercentage=75 "-Ddunlin.launcher=%~0" %JAVA_OPTS% -jar "%DUNLIN_JAR%" %*
exit /b %ERRORLEVEL%

rem Succeeds if DUNLIN_JAVA is Java 17 or later, whose modules carry its version.
:check
"%DUNLIN_JAVA%" --list-modules 2>nul | findstr /r /b "java.base@1[7-9] java.base@[2-9][0-9]" >nul
exit /b %ERRORLEVEL%
