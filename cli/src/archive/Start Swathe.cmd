@echo off
rem Starts the app, for a double click.
title Swathe
call "%~dp0bin\swathe.cmd" app
if errorlevel 1 pause
