#!/bin/sh
# Starts the app, for a double click on macOS or Linux.
exec "$(dirname "$0")/bin/swathe" app
