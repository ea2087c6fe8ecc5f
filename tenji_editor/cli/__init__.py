"""The `tenji` command: one module a subcommand."""
