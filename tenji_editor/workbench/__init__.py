"""Jobs that join several layers, shared by the command line and the window."""
