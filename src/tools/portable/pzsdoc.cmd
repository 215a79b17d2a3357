@echo off
"%~dp0program\node.exe" "%~dp0program\dist\cli.js" %*
