"""The Python API, command line, web app, file readers and reports. Nothing structural is decided here."""
