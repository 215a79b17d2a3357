@echo off
rem Otevre editor. Pretahnete-li na tento soubor slozku nebo projekt, otevre je.
title pzsdoc
if not exist "%~dp0program\node.exe" goto packed
if not exist "%~dp0Projekty" mkdir "%~dp0Projekty"
pushd "%~dp0Projekty"
"%~dp0program\node.exe" "%~dp0program\dist\cli.js" edit --lang cs %*
if errorlevel 1 pause
popd
exit /b

:packed
echo Nejprve cely archiv rozbalte: kliknete na nej pravym tlacitkem a zvolte Extrahovat vse.
pause
